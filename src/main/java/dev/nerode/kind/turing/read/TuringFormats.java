package dev.nerode.kind.turing.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.tool.JflapFile;
import java.util.List;

/** The formats of Turing machines. */
public final class TuringFormats {
  private TuringFormats() {}

  /** The formats to try, in order. */
  public static List<AnswerFormat> of(Source source) {
    return JflapFile.formats(JflapTuring::read);
  }

  /** Whether a file with no exercise holds a Turing machine. */
  public static boolean isEvident(Source source) {
    try {
      return JflapFile.in(source).filter(file -> file.type() == JflapFile.Type.TURING).isPresent();
    } catch (InputException faulty) {
      return false;
    }
  }
}
