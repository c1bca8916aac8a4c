package dev.nerode.kind.regular.regex;

/** What {@code +} means in an expression. Textbooks disagree. */
public enum PlusSign {
  /** Union, unless the expression has another union sign or some {@code +} has no right operand. */
  AUTO,
  UNION,
  /** One or more. */
  REPEAT
}
