package dev.nerode.cli.terminal;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.report.Output;
import dev.nerode.text.English;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/**
 * All that a command knows of its surroundings, so that a test can supply its own.
 *
 * @param directory what relative paths are resolved against
 * @param interactive whether a person types at standard input
 * @param showsProgress whether standard error is a terminal
 */
public record Console(
    InputStream in,
    Output out,
    Output err,
    Path directory,
    Map<String, String> environment,
    boolean interactive,
    boolean showsProgress) {
  /**
   * The real process. Java cannot tell which streams are terminals, so the launcher lists them in
   * {@code nerode.terminal}. Files and pipes always get UTF-8, whatever the locale.
   */
  public static Console system() {
    Map<String, String> environment = System.getenv();
    String listed = System.getProperty("nerode.terminal");
    String terminals = listed != null ? listed : System.console() != null ? "in out err" : "";
    // Windows Terminal sets no TERM, and the older Windows console prints colour codes as text.
    String kind = environment.getOrDefault("TERM", environment.getOrDefault("WT_SESSION", "dumb"));
    boolean colour = environment.getOrDefault("NO_COLOR", "").isEmpty() && !kind.equals("dumb");
    boolean unicode =
        !Boolean.getBoolean("nerode.ascii")
            && "UTF-8".equals(System.getProperty("native.encoding"));
    return new Console(
        System.in,
        output(FileDescriptor.out, terminals.contains("out"), colour, unicode),
        output(FileDescriptor.err, terminals.contains("err"), colour, unicode),
        Path.of(""),
        environment,
        terminals.contains("in"),
        terminals.contains("err"));
  }

  private static Output output(
      FileDescriptor stream, boolean terminal, boolean colour, boolean unicode) {
    return new Output(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8),
        terminal && colour,
        !terminal || unicode);
  }

  /** The file or folder that the user typed. */
  public Path resolve(String path) {
    try {
      return directory.resolve(path);
    } catch (InvalidPathException e) {
      throw new InputException(
              "bad-path",
              "This cannot be the name of a file here. Rename the file, or check the spelling.")
          .inFile(path);
    }
  }

  /** Tells the user of a warning or a fault, on standard error. */
  public void report(Diagnostic diagnostic) {
    out.flush();
    err.diagnostic(English.keyword(diagnostic.severity()) + ": ", diagnostic);
    err.flush();
  }
}
