package dev.nerode.cli;

/** What a command's exit code means. */
final class ExitCode {
  /** Done; for a check, correct or equivalent. */
  static final int DONE = 0;

  /** Not correct, or not equivalent. */
  static final int DIFFERENT = 1;

  /** The call, the bank, the config or an input file is at fault. */
  static final int FAULT = 2;

  private ExitCode() {}
}
