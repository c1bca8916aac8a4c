package dev.nerode.diagnostic;

/** How much a diagnostic matters. */
public enum Severity {
  /** Worth knowing; changes nothing. */
  NOTE,
  /** Something was read as its author probably meant it, or costs points. */
  WARNING,
  /** A person must decide: the input is ambiguous, or a limit was reached. */
  REVIEW,
  /** The input cannot be used. */
  ERROR
}
