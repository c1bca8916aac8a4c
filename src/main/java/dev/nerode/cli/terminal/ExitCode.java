package dev.nerode.cli.terminal;

/** What a command's exit code means. */
public final class ExitCode {
  /** Done; for a check, correct or equivalent. */
  public static final int DONE = 0;

  /** Not correct, or not equivalent. */
  public static final int DIFFERENT = 1;

  /** The call, the bank, the config or an input file is at fault. */
  public static final int FAULT = 2;

  private ExitCode() {}
}
