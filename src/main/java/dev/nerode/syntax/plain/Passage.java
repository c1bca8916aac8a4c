package dev.nerode.syntax.plain;

import dev.nerode.diagnostic.Place;
import dev.nerode.text.Notation;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plain text that knows where in the file each of its characters was typed. */
public final class Passage {
  private final String text;

  /** The offset in the file of each of its lines. */
  private final int[] lineStarts;

  /** The offset of the first character, or of the place where there is none. */
  private final int start;

  /** Each character's offset, complemented if it is literal; null if they follow the start. */
  private final int @Nullable [] origins;

  Passage(String text, int[] lineStarts, int start, int @Nullable [] origins) {
    this.text = text;
    this.lineStarts = lineStarts;
    this.start = start;
    this.origins = origins;
  }

  /** Text that stands in no file. */
  public static Passage of(String text) {
    return new Passage(text, new int[] {0}, 0, null);
  }

  /** The passages one after another. There must be at least one. */
  public static Passage joined(List<Passage> passages, String between) {
    PassageBuilder joined = passages.get(0).builder();
    for (int i = 0; i < passages.size(); i++) {
      joined.append(i == 0 ? "" : between, passages.get(i).start).append(passages.get(i));
    }
    return joined.build();
  }

  public String text() {
    return text;
  }

  /** Whether a character was escaped, and so is neither markup nor a separator. */
  public boolean isLiteral(int at) {
    return origins != null && origins[at] < 0;
  }

  /** Where the character at an index was typed; past the end, just after the last. */
  public Place place(int at) {
    int offset =
        at < text.length() ? offset(at) : text.isEmpty() ? start : offset(text.length() - 1);
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    boolean past = at >= text.length() && !text.isEmpty();
    return Place.at(line + 1, offset - lineStarts[line] + (past ? 2 : 1));
  }

  /** The characters from an index up to another. */
  public Passage part(int from, int to) {
    return new Passage(
        text.substring(from, to),
        lineStarts,
        from < text.length() ? offset(from) : text.isEmpty() ? start : offset(text.length() - 1),
        origins == null ? null : Arrays.copyOfRange(origins, from, to));
  }

  /** The characters from an index on. */
  public Passage from(int from) {
    return part(from, text.length());
  }

  /** Without spaces at either end. */
  public Passage trimmed() {
    String inner = Notation.trimmed(text);
    int from = text.indexOf(inner);
    return part(from, from + inner.length());
  }

  /** With other text in the place of some characters. */
  public Passage replacing(int from, int to, String other) {
    return builder().append(part(0, from)).append(other, from(from).start).append(from(to)).build();
  }

  int offset(int at) {
    return origins == null ? start + at : origins[at] < 0 ? ~origins[at] : origins[at];
  }

  private PassageBuilder builder() {
    return new PassageBuilder(lineStarts, start);
  }
}
