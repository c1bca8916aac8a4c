package dev.nerode.cli;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDeathEvent;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import dev.nerode.files.OutputFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The built jar in a real process, which a debugger holds just before chosen file operations. */
final class PausedRun implements AutoCloseable {
  private static final int PATIENCE_IN_MILLIS = 120_000;

  private final Process process;
  private final VirtualMachine machine;
  private EventSet held;

  PausedRun(Path folder, String... args) throws Exception {
    ListeningConnector debugger =
        Bootstrap.virtualMachineManager().listeningConnectors().stream()
            .filter(connector -> connector.name().endsWith("SocketListen"))
            .findFirst()
            .orElseThrow();
    Map<String, Connector.Argument> options = debugger.defaultArguments();
    options.get("localAddress").setValue("127.0.0.1");
    options.get("timeout").setValue("" + PATIENCE_IN_MILLIS);
    String agent = "-agentlib:jdwp=transport=dt_socket,address=" + debugger.startListening(options);
    process = start(folder, Files.createTempFile(folder, ".log", ""), agent, args);
    machine = debugger.accept(options);
    debugger.stopListening(options);
    held = machine.eventQueue().remove(PATIENCE_IN_MILLIS);
    ClassPrepareRequest loading = machine.eventRequestManager().createClassPrepareRequest();
    loading.addClassFilter(OutputFolder.class.getName());
    loading.enable();
    held.resume();
    held = machine.eventQueue().remove(PATIENCE_IN_MILLIS);
  }

  /** Starts the jar, with all that it prints going to {@code log}. */
  static Process start(Path folder, Path log, String flag, String... args) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flag, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar"));
    command.add(Path.of("target/nerode.jar").toAbsolutePath().toString());
    command.addAll(List.of(args));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  /** Runs to the nth call from now of these methods of {@link Files}. False if it ends first. */
  boolean runTo(int nth, String... methods) throws InterruptedException {
    ReferenceType files = machine.classesByName(Files.class.getName()).get(0);
    machine.eventRequestManager().deleteAllBreakpoints();
    List.of(methods).stream()
        .flatMap(name -> files.methodsByName(name).stream())
        .forEach(
            it -> machine.eventRequestManager().createBreakpointRequest(it.location()).enable());
    for (int calls = 0; calls < nth; ) {
      held.resume();
      held = machine.eventQueue().remove(PATIENCE_IN_MILLIS);
      for (Event event : held) {
        if (event instanceof VMDeathEvent || event instanceof VMDisconnectEvent) {
          return false;
        }
        calls += event instanceof BreakpointEvent ? 1 : 0;
      }
    }
    return true;
  }

  /** Lets it run to its end, and gives the exit code. */
  int finish() throws InterruptedException {
    machine.dispose();
    return process.waitFor();
  }

  /** Kills it outright, as SIGKILL does. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
