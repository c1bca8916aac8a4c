package dev.nerode.syntax.typed;

import dev.nerode.syntax.plain.Line;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The words or the letter before a declaration's value, as in "Final states:" or "F =".
 *
 * @param from where it starts in its line
 * @param valueFrom where its value starts
 */
record Key(List<Part> parts, int from, int valueFrom) {
  private static final int LONGEST = 60;
  private static final int MOST_SIGNS_TRIED = 50;

  /**
   * The first key from an index on.
   *
   * @param letters the file's own letters for the parts
   */
  static Optional<Key> first(String text, int start, Map<String, Part> letters) {
    for (int at = start, from = start, depth = 0, tried = 0;
        at < text.length() && tried < MOST_SIGNS_TRIED;
        at++) {
      char c = text.charAt(at);
      depth += NameSets.nesting(c);
      if (depth <= 0 && (c == ';' || text.startsWith(". ", at))) {
        from = at + 1;
      } else if (depth <= 0 && (c == ':' || c == '=')) {
        tried++;
        Optional<Key> key = before(at, text, from, letters, true);
        if (key.isPresent()) {
          return key;
        }
      }
    }
    return Optional.empty();
  }

  /** The key that ends at a sign; with {@code afterProse}, a letter needs not start its clause. */
  private static Optional<Key> before(
      int sign, String text, int clause, Map<String, Part> letters, boolean afterProse) {
    int from = Math.max(clause, sign - LONGEST);
    String key = text.substring(from, sign).replace('"', ' ').stripTrailing();
    int value = skip(text, sign + 1, text.startsWith(":=", sign) ? "= " : " \t");
    String last = key.substring(key.lastIndexOf(' ') + 1);
    String lead = key.substring(0, key.length() - last.length()).strip();
    Optional<Part> letter =
        Optional.ofNullable(letters.get(NameSets.key(last))).or(() -> Part.ofLetter(last));
    boolean isSet = text.startsWith("{", value) || text.startsWith("∅", value);
    if (letter.isPresent() && Words.in(last).equals(List.of(last))) {
      boolean named = Part.inPhrase(lead).contains(letter.get());
      boolean alone =
          Words.in(lead).stream()
                  .allMatch(word -> word.length() > 1 && Words.roleOf(word) == Words.Role.FILLER)
              && (lead.isEmpty() || Character.isLetter(lead.charAt(0)));
      boolean declares =
          text.charAt(sign) == '='
              || text.startsWith(":=", sign)
              || letter.get() == Part.TRANSITIONS
              || letter.get() == Part.ALPHABET
              || (letter.get() == Part.START ? text.substring(value).strip().equals(last) : isSet);
      if (named || (declares && (alone || (afterProse && isSet && endsInProse(lead))))) {
        int start = named || alone ? from : from + key.length() - last.length();
        return isRow(letter.get(), text, value)
            ? Optional.empty()
            : Optional.of(new Key(List.of(letter.get()), start, value));
      }
    }
    // In δ(s, a) = t, the brackets are no remark on δ.
    boolean applied =
        key.endsWith(")") && key.contains(",") && key.lastIndexOf('(') < key.indexOf(',');
    List<Part> parts = from > clause || applied ? List.of() : Part.inPhrase(key.strip());
    return parts.isEmpty() || (letter.isPresent() && lead.isEmpty())
        ? Optional.empty()
        : Optional.of(new Key(parts, from, afterLetter(text, value, parts.get(0))));
  }

  /** In "Final states: F = {q}", the value follows the letter. */
  private static int afterLetter(String text, int value, Part part) {
    int end = Words.endOf(text, value);
    int sign = skip(text, end, " ");
    return end > value
            && end - value <= 3
            && text.startsWith("=", sign)
            && (part != Part.TRANSITIONS || end - value == 1)
        ? skip(text, sign + 1, " ")
        : value;
  }

  /** "Q − F =" and "not in F =" give no F. */
  private static boolean endsInProse(String lead) {
    List<String> words = Words.in(lead);
    return !words.isEmpty()
        && !Words.deny(lead)
        && (lead.endsWith(",") || lead.endsWith(":") || words.get(words.size() - 1).length() > 1);
  }

  /** In the table of a subset construction, "F = {p,q} A B" is the row of a state F. */
  private static boolean isRow(Part part, String text, int value) {
    if (part == Part.ALPHABET || part == Part.TRANSITIONS || !text.startsWith("{", value)) {
      return false;
    }
    String cells = text.substring(Math.max(value, text.indexOf('}', value)) + 1);
    return text.indexOf('}', value) > 0
        && Stream.of("}", "=", "(", "⊆", "⊂", ":").noneMatch(cells::contains)
        && !Words.in(cells).isEmpty()
        && Words.proseIn(cells) == 0;
  }

  /** Where its value ends: after a set, at a stop, or at the next key. */
  int endOfValue(String text, Map<String, Part> letters) {
    if (parts.contains(Part.TRANSITIONS)) {
      return text.length();
    }
    for (int at = valueFrom, depth = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += NameSets.nesting(c);
      if (depth > 0) {
        continue;
      } else if (c == '}' && !setGoesOn(text, skip(text, at + 1, ", "))) {
        return at + 1;
      } else if (c == ';'
          || (at > valueFrom && opensRemark(text, at))
          || (text.startsWith(". ", at) && !text.startsWith("..", at - 1))
          || (at > valueFrom && beginsAfter(at, text, letters))) {
        return at;
      }
    }
    return text.length();
  }

  private static boolean setGoesOn(String text, int at) {
    return at < text.length()
        && "{∪-∖\\×".indexOf(text.charAt(at)) >= 0
        && !opensRemark(text, at - 1);
  }

  /** Whether a dash or an arrow, and then a word, come after the space at an index. */
  private static boolean opensRemark(String text, int at) {
    int word = skip(text, at + 1, "-←<");
    return text.charAt(at) == ' '
        && word > at + 1
        && text.startsWith(" ", word)
        && word + 2 < text.length()
        && Character.isLetter(text.charAt(word + 1))
        && Character.isLetter(text.charAt(word + 2));
  }

  private static boolean beginsAfter(int gap, String text, Map<String, Part> letters) {
    if (", \t".indexOf(text.charAt(gap)) < 0) {
      return false;
    }
    for (int at = gap + 1;
        at < Math.min(text.length(), gap + LONGEST) && text.charAt(at) != ',';
        at++) {
      if (text.charAt(at) == ':' || text.charAt(at) == '=') {
        List<String> words = Words.in(text.substring(gap, at));
        // In "Accept: p s Start: p", s is a state and no letter.
        return (words.size() == 1 || (words.size() > 1 && Words.isProse(words.get(0))))
            && before(at, text, gap + 1, letters, false).isPresent();
      }
    }
    return false;
  }

  /** What it declares in a line, with a value that ends at an index. */
  List<Declaration> declarations(Line line, int end) {
    String value = line.text().substring(valueFrom, end).replace("\"", "").strip();
    int length = value.length();
    while (length > 0
        && ".,; \t".indexOf(value.charAt(length - 1)) >= 0
        && !value.startsWith("...", length - 3)) {
      length--;
    }
    String bare = value.substring(0, value.endsWith(" and") ? length - " and".length() : length);
    String listed = bare.endsWith(",") ? bare.substring(0, bare.length() - 1) : bare;
    Line own = line.saying(line.passage().part(from, end));
    return parts.stream()
        .map(
            part ->
                new Declaration(part, listed, line.place(valueFrom), own, Declaration.Force.FIRM))
        .toList();
  }

  static int skip(String text, int from, String skipped) {
    int at = from;
    while (at < text.length() && skipped.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
