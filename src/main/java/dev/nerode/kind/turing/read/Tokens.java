package dev.nerode.kind.turing.read;

import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A rule, label or cell cut into fields. Brackets only part them. Any sign is a field where it
 * stands alone in the place of one, and an empty place holds a space.
 *
 * @param signs one character for what follows each field: → for any arrow or =, else one of {@link
 *     #SIGNS}, and a line break after the last
 */
record Tokens(List<String> fields, String signs) {
  /** The strongest first. */
  static final String SIGNS = "\n→/;:|, ";

  private static final List<String> ARROWS =
      List.of("-->", "->", "=>", "→", "⟶", "↦", "⇒", "∋", "=");
  private static final int LONGEST_SYMBOL = 3;

  static Tokens of(String typed, Alphabet alphabet) {
    String text = Notation.trimmed(typed);
    List<String> fields = new ArrayList<>();
    StringBuilder signs = new StringBuilder();
    // Whether a field must come next.
    boolean due = true;
    for (int at = 0; at < text.length(); ) {
      int last = signs.length() - 1;
      String sign = signAt(text, at);
      int end = sign.isEmpty() ? endOfField(text, at) : at + sign.length();
      char kind =
          ARROWS.contains(sign)
              ? '→'
              : sign.isEmpty() || SIGNS.indexOf(sign) < 0 ? ' ' : sign.charAt(0);
      // Hopcroft's book has the move straight after the symbol, as in 0/X→.
      boolean isMove =
          sign.equals("→")
              && last > 0
              && signs.charAt(last - 1) == '/'
              && !due
              && text.charAt(at - 1) != ' '
              && Fields.direction(fields.get(last)).isEmpty();
      if (sign.isEmpty()
          || isMove
          || (!sign.isBlank() && standsAlone(text, at, end, due, alphabet))) {
        fields.add(text.substring(at, end));
        signs.append(' ');
        due = false;
      } else {
        if (due && (kind == ',' || kind == '→' || kind == '/' || (sign.equals(")") && last >= 0))) {
          fields.add(" ");
          signs.append(kind);
        } else if (last >= 0 && SIGNS.indexOf(kind) < SIGNS.indexOf(signs.charAt(last))) {
          signs.setCharAt(last, kind);
        }
        due = kind != ' ' || (due && !sign.equals(")"));
      }
      at = end;
    }
    return new Tokens(fields, fields.isEmpty() ? "" : signs.substring(0, fields.size() - 1) + "\n");
  }

  private static String signAt(String text, int at) {
    char c = text.charAt(at);
    if ("-=→⟶↦⇒∋".indexOf(c) >= 0) {
      return ARROWS.stream().filter(arrow -> text.startsWith(arrow, at)).findFirst().orElse("");
    }
    return SIGNS.indexOf(c) >= 0 || NameSets.nesting(c) != 0 || Notation.isSpace(c)
        ? String.valueOf(c)
        : "";
  }

  private static boolean standsAlone(String text, int at, int end, boolean due, Alphabet alphabet) {
    String sign = text.substring(at, end);
    String rest = text.substring(end, Math.min(text.length(), end + 8)).replace(" ", "");
    if (sign.equals(",") && !alphabet.contains(sign)) {
      return false;
    } else if (due) {
      return rest.isEmpty()
          ? !sign.equals(")")
          : Stream.of(",", ")", "/", ";", "\n", "→", "->").anyMatch(rest::startsWith)
              || (alphabet.contains(sign) && text.startsWith(" ", end) && at == 0);
    }
    return at > 0
        && text.charAt(at - 1) == ' '
        && (rest.isEmpty()
            ? ARROWS.contains(sign)
            : text.startsWith(" ", end) && alphabet.contains(sign) && text.indexOf(',') < 0);
  }

  private static int endOfField(String text, int from) {
    if (!Separator.quotedSymbol(text.substring(from, Math.min(text.length(), from + 3)))
        .isEmpty()) {
      return from + 3;
    }
    int end = from + 1;
    while (end < text.length() && signAt(text, end).isEmpty() && text.charAt(end) != '←') {
      end++;
    }
    // As in \dot{a}.
    boolean hasArgument =
        text.charAt(from) == '\\'
            && end + 2 < text.length()
            && text.charAt(end) == '{'
            && text.charAt(end + 2) == '}';
    return hasArgument ? end + 3 : end;
  }

  /** Whether a field can be a tape symbol, and is no word of a sentence. */
  static boolean isSymbol(String field, Alphabet alphabet) {
    return (field.length() <= LONGEST_SYMBOL && !Words.isProse(field) && !field.isEmpty())
        || alphabet.contains(field)
        || field.startsWith("\\")
        || field.equalsIgnoreCase("blank");
  }

  int size() {
    return fields.size();
  }
}
