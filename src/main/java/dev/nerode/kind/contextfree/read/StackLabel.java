package dev.nerode.kind.contextfree.read;

import dev.nerode.syntax.typed.Separator;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** Takes apart a label such as "a, Z → AZ", "a,Z/AZ" or "a,Z;AZ", or several of them in a row. */
final class StackLabel {
  private static final List<String> SIGNS =
      List.of("-->", "->", "=>", "→", "⟶", "↦", "⇒", "/", "|", ";", ":", ",", "\n");
  private static final int ARROWS = 7;

  private final List<String> fields = new ArrayList<>();

  /** The sign after each field but the last. */
  private final List<String> signs = new ArrayList<>();

  private StackLabel(String typed, Alphabet alphabet) {
    String text = Notation.trimmed(typed);
    int from = 0;
    for (int at = 0; at < text.length(); ) {
      String sign = signAt(text, at);
      boolean isQuoted =
          at > 0
              && !Separator.quotedSymbol(text.substring(at - 1, Math.min(text.length(), at + 2)))
                  .isEmpty();
      boolean isSymbol =
          sign.length() == 1
              && alphabet.contains(sign)
              && (!sign.equals(",")
                  || (fields.size() % 3 == 0 && text.substring(from, at).isBlank()));
      boolean repeats =
          sign.equals("\n") && text.substring(from, at).isBlank() && fields.size() % 3 == 0;
      if (sign.isEmpty() || isQuoted || isSymbol || repeats) {
        at++;
      } else {
        fields.add(Notation.trimmed(text.substring(from, at)));
        signs.add(SIGNS.indexOf(sign) < ARROWS ? "→" : sign);
        at += sign.length();
        from = at;
      }
    }
    if (from < text.length() || fields.size() % 3 != 0 || fields.isEmpty()) {
      fields.add(Notation.trimmed(text.substring(from)));
    }
  }

  private static String signAt(String text, int at) {
    return SIGNS.stream().filter(sign -> text.startsWith(sign, at)).findFirst().orElse("");
  }

  /** What each of its transitions reads, pops and pushes; none if it is no such label. */
  static List<List<String>> in(String typed, Alphabet alphabet) {
    String text = Notation.trimmed(typed);
    boolean isTuple =
        text.startsWith("(")
            && text.endsWith(")")
            && !alphabet.contains("(")
            && !text.startsWith("(,");
    StackLabel label =
        new StackLabel(isTuple ? text.replace("(", "").replace(")", "") : text, alphabet);
    List<List<String>> triples = label.inThrees();
    return triples.isEmpty() ? label.roundArrows() : triples;
  }

  /** Where each transition has the same two signs. */
  private List<List<String>> inThrees() {
    List<List<String>> triples = new ArrayList<>();
    for (int i = 0; i < fields.size() && fields.size() % 3 == 0; i += 3) {
      if (!signs.subList(i, i + 2).equals(signs.subList(0, 2))
          || signs.get(0).equals("→")
          || signs.subList(i, i + 2).contains("\n")
          || (i > 0
              && (signs.get(i - 1).equals("→")
                  || (signs.get(i - 1).equals("/") && !signs.get(0).equals("/"))))) {
        return List.of();
      }
      triples.add(fields.subList(i, i + 3));
    }
    return triples;
  }

  /** As in "a, b, Z → Z", with several symbols read; or "a Z / AZ", with a space for the comma. */
  private List<List<String>> roundArrows() {
    String arrow = signs.contains("→") ? "→" : "/";
    List<List<String>> triples = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < signs.size() && at + 1 < fields.size(); at++) {
      if (signs.get(at).equals(arrow) && at >= from) {
        List<String> before =
            at == from
                ? List.of(Notation.singleSpaced(fields.get(at)).split(" "))
                : fields.subList(from, at + 1);
        // After the first transition, a further field may as well belong to what that one pushes.
        if (before.size() < 2 || (before.size() > 2 && (from > 0 || at == from))) {
          return List.of();
        }
        for (String read : before.subList(0, before.size() - 1)) {
          triples.add(List.of(read, before.get(before.size() - 1), fields.get(at + 1)));
        }
        from = at + 2;
      }
    }
    return from == fields.size() ? triples : List.of();
  }
}
