package dev.nerode.syntax;

import dev.nerode.diagnostic.InputException;
import dev.nerode.text.English;
import java.util.Arrays;
import java.util.Locale;

/** What a written file's extension says of its format. */
public enum FileType {
  JFLAP("jff"),
  YAML("yaml", "yml"),
  TABLE("txt"),
  MARKDOWN("md"),
  CSV("csv"),
  TSV("tsv"),
  DOT("dot", "gv"),
  TIKZ("tex", "tikz"),
  REGEX("regex");

  private final String[] extensions;

  FileType(String... extensions) {
    this.extensions = extensions;
  }

  /**
   * The type of a file name's extension, in any letter case.
   *
   * @throws InputException if no format has that extension
   */
  public static FileType forFile(String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    for (FileType type : values()) {
      if (Arrays.stream(type.extensions).anyMatch(known -> lowerCase.endsWith("." + known))) {
        return type;
      }
    }
    throw new InputException(
        "unknown-extension",
        "The file's extension picks the format. End the name in "
            + English.or(Arrays.stream(values()).map(type -> "." + type.extension()).toList())
            + ".");
  }

  /** The usual extension, with no dot. */
  public String extension() {
    return extensions[0];
  }
}
