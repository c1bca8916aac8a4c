package dev.nerode.kind.contextfree.read;

import dev.nerode.syntax.definition.Listing;
import dev.nerode.syntax.definition.Listing.Typed;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Transitions that are written out, each on a line. Brackets may be symbols, so commas lead the
 * way.
 */
final class PdaRules {
  private static final List<String> ARROWS =
      List.of("-->", "->", "→", "⟶", "↦", "⊢", "=>", "∋", "=");
  private static final int LONGEST_LINE = 1_000;
  private static final int MOST_ARROWS_TRIED = 4;

  private PdaRules() {}

  /**
   * Those of "δ(p, a, Z) = {(q, AZ), (r, ε)}", "((p, a, Z), (q, AZ))", "p -> q: a, Z/AZ" or "p --a,
   * Z/AZ--> q"; none for any other line. A rule with no target gives an empty list.
   */
  static Optional<List<Typed>> on(String line, Alphabet alphabet) {
    String text = Notation.trimmed(line);
    while (text.endsWith(",") || text.endsWith(";") || text.endsWith(").") || text.endsWith("}.")) {
      text = text.substring(0, text.length() - 1).stripTrailing();
    }
    if (text.length() > LONGEST_LINE) {
      return Optional.empty();
    } else if (text.startsWith("((") && text.endsWith("))") && arrowIn(text, 0) < 0) {
      List<String> halves = tuples(text.substring(1, text.length() - 1));
      return halves.size() == 2 ? function(halves.get(0), halves.get(1)) : Optional.empty();
    } else if (text.startsWith("(")
        && text.endsWith(")")
        && text.contains(";")
        && arrowIn(text, 0) < 0) {
      return function(
          text.substring(1, text.lastIndexOf(';')),
          text.substring(text.lastIndexOf(';') + 1, text.length() - 1));
    }
    for (int at = arrowIn(text, 0), tried = 0;
        at >= 0 && tried < MOST_ARROWS_TRIED;
        at = arrowIn(text, at + 1), tried++) {
      String left = text.substring(0, at).strip();
      String right = text.substring(at + arrowAt(text, at).length()).strip();
      Optional<List<Typed>> found =
          function(left, Listing.withoutRemark(right)).or(() -> labelled(left, right, alphabet));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static int arrowIn(String text, int from) {
    return ARROWS.stream()
        .mapToInt(arrow -> text.indexOf(arrow, from))
        .filter(at -> at >= 0)
        .min()
        .orElse(-1);
  }

  private static String arrowAt(String text, int at) {
    return ARROWS.stream().filter(arrow -> text.startsWith(arrow, at)).findFirst().orElse("");
  }

  private static Optional<List<Typed>> function(String left, String right) {
    int open = left.indexOf('(');
    boolean applied =
        open >= 0
            && left.endsWith(")")
            && List.of("", "δ", "d", "Δ", "delta", "∂", "f", "T")
                .contains(left.substring(0, open).strip());
    List<String> given = fields(applied ? left.substring(open + 1, left.length() - 1) : left);
    if (given.size() != 3 || !Listing.isState(given.get(0))) {
      return Optional.empty();
    }
    return targets(right)
        .map(
            pairs ->
                pairs.stream()
                    .map(
                        pair ->
                            new Typed(
                                given.get(0),
                                List.of(given.get(1), given.get(2), pair.get(1)),
                                pair.get(0)))
                    .toList());
  }

  /**
   * The states and pushed strings of "{(q, AZ), (r, ε)}", "(q, AZ)" or "q, AZ"; nothing if it is
   * none.
   */
  static Optional<List<List<String>>> targets(String typed) {
    String text = Notation.trimmed(typed);
    text =
        text.startsWith("{") && text.endsWith("}")
            ? text.substring(1, text.length() - 1).strip()
            : text;
    List<List<String>> pairs = new ArrayList<>();
    for (String tuple : NameSets.isNothing(text) ? List.<String>of() : tuples(text)) {
      String inner =
          tuple.startsWith("(") && tuple.endsWith(")")
              ? tuple.substring(1, tuple.length() - 1)
              : tuple;
      List<String> pair = fields(inner);
      if (pair.size() != 2 || !Listing.isState(pair.get(0))) {
        return Optional.empty();
      }
      pairs.add(pair);
    }
    return Optional.of(pairs);
  }

  /** Cuts between a closing bracket and an opening one that a name follows. */
  private static List<String> tuples(String text) {
    List<String> tuples = new ArrayList<>();
    int from = 0;
    for (int close = text.indexOf(')'); close >= 0; close = text.indexOf(')', close + 1)) {
      int gap = text.substring(close, Math.min(text.length(), close + 8)).indexOf('(');
      int open = gap < 0 ? -1 : close + gap;
      int comma = open < 0 ? -1 : text.indexOf(',', open + 1);
      if (open > 0
          && comma > 0
          && List.of(",", "|", ";", "or", "∪", "").contains(text.substring(close + 1, open).strip())
          && Listing.isState(text.substring(open + 1, comma).strip())) {
        tuples.add(text.substring(from, close + 1));
        from = open;
      }
    }
    tuples.add(text.substring(from));
    return tuples;
  }

  private static List<String> fields(String text) {
    return Stream.of(text.replace("','", "\0").split(",", -1))
        .map(field -> Notation.trimmed(field).replace("\0", "','"))
        .toList();
  }

  private static Optional<List<Typed>> labelled(String left, String right, Alphabet alphabet) {
    int gap = Words.endOf(right, 0);
    int dash = left.indexOf('-', 1);
    Typed typed = null;
    if (Listing.isState(left) && gap > 0 && gap < right.length()) {
      String label = right.substring(gap).strip();
      label =
          label.startsWith(":")
              ? label.substring(1)
              : label.startsWith("on ") ? label.substring(2) : label;
      typed = new Typed(left, List.of(label), right.substring(0, gap));
    } else if (dash > 0
        && Listing.isState(left.substring(0, dash).strip())
        && Listing.isState(right)) {
      typed =
          new Typed(
              left.substring(0, dash).strip(),
              List.of(left.substring(dash + (left.startsWith("--", dash) ? 2 : 1))),
              right);
    }
    return Optional.ofNullable(typed)
        .filter(
            it ->
                !it.slots().get(0).startsWith("|")
                    && !StackLabel.in(it.slots().get(0), alphabet).isEmpty())
        .map(List::of);
  }
}
