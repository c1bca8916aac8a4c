package dev.nerode.cli;

/** The output formats of the commands that look at answers with no exercise. */
enum TextOrJson {
  TEXT,
  JSON
}
