package dev.nerode.kind.turing.read;

import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Takes apart a label such as "a → X, R", "a/X,R", "a, b → R" or "a,X,R", or several in a row. */
final class TapeLabel {
  private static final String ANCHORS = "→/;:|";

  private final List<String> fields;
  private final String signs;
  private final boolean barsPartTapes;
  private final List<List<String>> found = new ArrayList<>();

  private TapeLabel(Tokens tokens, boolean barsPartTapes) {
    fields = tokens.fields();
    signs = tokens.signs();
    this.barsPartTapes = barsPartTapes;
  }

  /**
   * The slots of each of its transitions; none if it is no such label.
   *
   * @param barsPartTapes whether "a → b, R | c → d, L" is one transition on two tapes
   */
  static List<List<String>> in(String typed, Alphabet alphabet, boolean barsPartTapes) {
    Tokens tokens = Tokens.of(typed, alphabet);
    TapeLabel label = new TapeLabel(tokens, barsPartTapes);
    boolean fits =
        tokens.fields().stream()
            .allMatch(field -> Tokens.isSymbol(field, alphabet) || isMove(field));
    for (int from = 0; fits && from < tokens.size(); ) {
      from = label.read(from);
      fits = from > 0;
    }
    return fits ? label.found : List.of();
  }

  /** Reads the transition that begins at a field, and gives the field after it, or 0. */
  private int read(int from) {
    int end = signs.indexOf('\n', from) + 1;
    int anchor = -1;
    for (int i = 0; i < ANCHORS.length() && anchor < 0; i++) {
      anchor = signs.substring(0, end).indexOf(ANCHORS.charAt(i), from);
    }
    boolean isTriple =
        from + 3 <= end
            && isMove(fields.get(from + 2))
            && signs.charAt(from) == signs.charAt(from + 1)
            && signs.charAt(from) != '→'
            && (anchor < 0
                || anchor == from
                || (anchor == from + 2 && "→/".indexOf(signs.charAt(anchor)) < 0));
    if (isTriple || anchor < 0) {
      return add(from, from + 1, isTriple ? from + 3 : end - from == 2 ? end : from + 1);
    }
    int last = anchor + 1;
    while (", ".indexOf(signs.charAt(last)) >= 0
        || (last == anchor + 1 && signs.charAt(last) != '\n' && !isMove(fields.get(last)))) {
      last++;
    }
    if (signs.charAt(last) != signs.charAt(anchor) || "→/".indexOf(signs.charAt(last)) < 0) {
      return add(from, anchor + 1, last + 1);
    }
    // What the next transition reads follows with only a comma, so the moves must show the cut.
    int reads = anchor + 1 - from;
    int most = last;
    int[] cuts =
        IntStream.of(1, 2, reads > 1 ? 2 * reads : last)
            .map(count -> count + from + reads)
            .filter(
                cut ->
                    cut <= most
                        && !slots(
                                fields.subList(from, from + reads),
                                fields.subList(from + reads, cut))
                            .isEmpty())
            .toArray();
    return cuts.length == 1 ? add(from, anchor + 1, cuts[0]) : 0;
  }

  private int add(int from, int middle, int end) {
    List<String> slots = slots(fields.subList(from, middle), fields.subList(middle, end));
    if (barsPartTapes && from > 0 && signs.charAt(from - 1) == '|') {
      found.get(found.size() - 1).addAll(slots);
    } else {
      found.add(new ArrayList<>(slots));
    }
    return slots.isEmpty() ? 0 : end;
  }

  /**
   * The slots for what is read and done. On one tape, any of several symbols is read, and a move
   * alone keeps it. On several, the moves come last, or each after its symbol.
   */
  static List<String> slots(List<String> reads, List<String> does) {
    int tapes = reads.size();
    if (does.size() == 1 || does.size() == 2) {
      boolean fits =
          isMove(does.get(does.size() - 1))
              && !(tapes == 2 && does.size() == 2 && isMove(does.get(0)));
      return fits
          ? List.of(
              String.join(",", reads),
              does.size() == 1 ? "" : does.get(0),
              does.get(does.size() - 1))
          : List.of();
    } else if (does.size() != 2 * tapes) {
      return List.of();
    }
    boolean movesLast = does.stream().skip(tapes).allMatch(TapeLabel::isMove);
    List<String> slots = new ArrayList<>();
    for (int tape = 0; tape < tapes; tape++) {
      String move = does.get(movesLast ? tapes + tape : 2 * tape + 1);
      if (!isMove(move)) {
        return List.of();
      }
      slots.addAll(List.of(reads.get(tape), does.get(movesLast ? tape : 2 * tape), move));
    }
    return slots;
  }

  static boolean isMove(String field) {
    return Fields.direction(field).isPresent();
  }
}
