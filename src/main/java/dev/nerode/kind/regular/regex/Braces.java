package dev.nerode.kind.regular.regex;

/** What braces round digits mean, where those digits are also symbols. */
public enum Braces {
  /** A count, unless that makes little sense or other braces in the expression list a set. */
  AUTO,
  SETS,
  COUNTS
}
