package dev.nerode.cli;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.cli.course.BankCommand;
import dev.nerode.cli.course.CheckCommand;
import dev.nerode.cli.course.ExportCommand;
import dev.nerode.cli.course.GradeCommand;
import dev.nerode.cli.course.InitCommand;
import dev.nerode.cli.course.PublishCommand;
import dev.nerode.cli.course.WarmUp;
import dev.nerode.cli.machine.CompareCommand;
import dev.nerode.cli.machine.ConvertCommand;
import dev.nerode.cli.machine.InfoCommand;
import dev.nerode.cli.machine.RunCommand;
import dev.nerode.cli.regular.ClosureCommand;
import dev.nerode.cli.regular.LexCommand;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code nerode} command: picks a subcommand, and turns every fault into a message. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "grade", "check", "compare", "info", "run", "closure", "convert", "lex", "bank", "init",
          "publish", "export");

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    // Hibernate announces its version through java.util.logging. A configuration class that does
    // nothing leaves that with no handler, and costs nothing until a library logs.
    System.setProperty("org.jboss.logging.provider", "jdk");
    System.setProperty("java.util.logging.config.class", "java.lang.Object");
    if (args.length > 0) {
      WarmUp.start(args[0]);
    }
    // No option is a date or a database, and picocli would load 80 classes for those.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(run(args, Console.system()));
  }

  static int run(String[] args, Console console) {
    StringWriter help = new StringWriter();
    try {
      CommandLine root = commandLine(args, console).setOut(new PrintWriter(help));
      return new CommandLine.RunLast().execute(root.parseArgs(args));
    } catch (ParameterException e) {
      explain(e, console);
    } catch (CommandLine.ExecutionException e) {
      explain(Objects.requireNonNullElse(e.getCause(), e), console);
    } catch (OutOfMemoryError e) {
      console.report(
          Diagnostic.error(
              "memory", "Java ran out of memory. Give it more, as in JAVA_TOOL_OPTIONS=-Xmx2g."));
    } catch (RuntimeException | Error e) {
      explain(e, console);
    } finally {
      console.out().verbatim(help.toString());
      console.out().flush();
      console.err().flush();
    }
    return ExitCode.FAULT;
  }

  private static Object command(String name, Console console) {
    return switch (name) {
      case "grade" -> new GradeCommand(console);
      case "check" -> new CheckCommand(console);
      case "compare" -> new CompareCommand(console);
      case "info" -> new InfoCommand(console);
      case "run" -> new RunCommand(console);
      case "closure" -> new ClosureCommand(console);
      case "convert" -> new ConvertCommand(console);
      case "lex" -> new LexCommand(console);
      case "bank" -> new BankCommand(console);
      case "init" -> new InitCommand(console);
      case "publish" -> new PublishCommand(console);
      case "export" -> new ExportCommand(console);
      default -> throw new IllegalArgumentException(name);
    };
  }

  static CommandLine commandLine(String[] args, Console console) {
    CommandSpec spec =
        CommandSpec.create()
            .name("nerode")
            .version(
                "Nerode "
                    + Objects.requireNonNullElse(
                        Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
    spec.usageMessage()
        .description("Grades the exercises of an automata course.")
        .synopsisSubcommandLabel("COMMAND")
        .footer(
            "",
            "Example:",
            "  nerode grade submissions-sample",
            "",
            "'nerode COMMAND --help' tells more about a command.");
    spec.addOption(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .scopeType(CommandLine.ScopeType.INHERIT)
            .description("Show this help.")
            .build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    CommandLine root = new CommandLine(spec);
    // Reading a command's annotations is slow, so only those of the one asked for are read.
    for (String name :
        args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
      root.addSubcommand(name, command(name, console));
    }
    // A file whose name starts with @ is a student's, not a list of arguments.
    return root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
  }

  private static void explain(ParameterException e, Console console) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null && !(e instanceof UnmatchedArgumentException)) {
      console.err().verbatim(command.getUsageMessage());
      return;
    }
    List<String> suggestions =
        e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
    String suggestion = suggestions.isEmpty() ? "" : " Did you mean '" + suggestions.get(0) + "'?";
    console.report(
        Diagnostic.error(
            "usage",
            e.getMessage()
                + "."
                + suggestion
                + " See '"
                + command.getCommandSpec().qualifiedName()
                + " --help'."));
  }

  private static void explain(Throwable fault, Console console) {
    if (fault instanceof InputException input) {
      input.diagnostics().forEach(console::report);
    } else if (fault instanceof BudgetExceededException budget) {
      console.report(budget.diagnostic("input"));
    } else {
      console.report(
          Diagnostic.error(
              "internal",
              "Nerode itself failed ("
                  + fault
                  + "). Your files are not at fault. Please report this, with the command that you"
                  + " ran."));
    }
  }
}
