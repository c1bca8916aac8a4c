package dev.nerode.cli.course;

import dev.nerode.bank.jvm.Validation;
import dev.nerode.syntax.tree.XmlParser;
import java.util.List;

/**
 * Sets up a command's slowest library on a second core, while the first parses the command line.
 * Only libraries are touched, so no class of ours is initialised by two threads at once.
 */
public final class WarmUp extends Thread {
  private static final List<String> WITH_COURSE =
      List.of("grade", "check", "bank", "publish", "export");
  private static final List<String> WITH_ANSWER =
      List.of("compare", "info", "run", "closure", "convert");

  private final String command;

  private WarmUp(String command) {
    this.command = command;
  }

  public static void start(String command) {
    WarmUp thread = new WarmUp(command);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    if (WITH_COURSE.contains(command)) {
      Validation.prepare();
    } else if (WITH_ANSWER.contains(command)) {
      XmlParser.parse("<structure/>");
    }
  }
}
