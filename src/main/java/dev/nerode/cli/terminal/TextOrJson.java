package dev.nerode.cli.terminal;

/** The output formats of the commands that look at answers with no exercise. */
public enum TextOrJson {
  TEXT,
  JSON
}
