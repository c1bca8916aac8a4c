package dev.nerode.kind.regular.task.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ways to read a typed list of tokens. Commas and brackets can be tokens themselves, so a text
 * may have several readings; the task takes the one that is best for the student.
 */
final class TokenLists {
  private static final Pattern PAIR =
      Pattern.compile(
          "[<(⟨] *([^ ,]+?|,) *(, *(\"[^\"]*\"|'[^']*'|[^ ]+?) *)?[>)⟩][ ,;]*(?=[<(⟨]|$)");

  private final List<String> names;

  TokenLists(List<String> names) {
    this.names = names;
  }

  /** Each reading as the tokens' names; what is no token's name stays as it was typed. */
  List<List<String>> readings(List<String> lines) {
    String text = String.join(" ", lines);
    List<String> pieces = List.of(text.split(" +"));
    List<List<String>> readings = new ArrayList<>();
    readings.add(pieces.stream().flatMap(piece -> cut(piece).stream()).toList());
    if (text.matches(".*[^ .]\\.")) {
      // The last dot may be a full stop.
      readings.add(readings.get(0).subList(0, readings.get(0).size() - 1));
    }
    // As in id(x), with the lexeme in brackets.
    readings.add(
        pieces.stream().map(piece -> piece.replaceFirst("^([^(]+)\\(.+\\),?$", "$1")).toList());
    betweenCommas(lines).ifPresent(readings::add);
    inPairs(text).ifPresent(readings::add);
    oneALine(lines).forEach(readings::add);
    return readings.stream().map(reading -> reading.stream().map(this::named).toList()).toList();
  }

  /** The token's own name for one that differs from it, and from no other, in case or quotes. */
  private String named(String typed) {
    if (names.contains(typed)) {
      return typed;
    }
    String bare =
        typed.matches("[\"'`“‘].+[\"'`”’]") ? typed.substring(1, typed.length() - 1) : typed;
    List<String> alike = names.stream().filter(bare::equalsIgnoreCase).toList();
    return alike.size() == 1 ? alike.get(0) : bare;
  }

  /** Parts "while(id" into three, as punctuation needs no space round it. */
  private List<String> cut(String piece) {
    if (names.contains(named(piece))) {
      return List.of(piece);
    }
    List<String> parts = new ArrayList<>();
    for (int from = 0, to; from < piece.length(); from = to) {
      to = from + 1;
      if (isWordCharacter(piece.charAt(from))) {
        while (to < piece.length() && isWordCharacter(piece.charAt(to))) {
          to++;
        }
      }
      for (String name : names) {
        to = piece.startsWith(name, from) ? Math.max(to, from + name.length()) : to;
      }
      parts.add(piece.substring(from, to));
    }
    return parts;
  }

  private static boolean isWordCharacter(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  /** "int, id, ,, id" or "[id,assign,num]": a comma after every token but a line's last. */
  private static Optional<List<String>> betweenCommas(List<String> lines) {
    List<String> tokens = new ArrayList<>();
    for (String line : lines) {
      String rest =
          line.matches("\\[[^, ].*[^, ]\\]") ? line.substring(1, line.length() - 1) : line;
      while (!rest.isEmpty()) {
        int comma = rest.indexOf(',', rest.matches("[\"'],[\"'].*") ? 3 : 1);
        String token = (comma < 0 ? rest : rest.substring(0, comma)).trim();
        if (token.contains(" ")) {
          return Optional.empty();
        }
        tokens.add(token);
        rest = comma < 0 ? "" : rest.substring(comma + 1).trim();
      }
    }
    return Optional.of(tokens);
  }

  /** "&lt;id, x&gt; &lt;assign&gt;" or "(id, x), (assign, =)". */
  private static Optional<List<String>> inPairs(String text) {
    List<String> tokens = new ArrayList<>();
    Matcher pair = PAIR.matcher(text);
    for (int from = 0; from < text.length(); from = pair.end()) {
      if (!pair.region(from, text.length()).lookingAt()) {
        return Optional.empty();
      }
      tokens.add(pair.group(1));
    }
    return Optional.of(tokens);
  }

  /** A token and its lexeme on each line, in either order. */
  private static List<List<String>> oneALine(List<String> lines) {
    List<String[]> rows =
        lines.stream()
            .map(
                line -> line.replaceFirst("^([^ ]+?):? +(->|→|:|\\|)? *([^ ])", "$1 $3").split(" "))
            .toList();
    if (rows.size() < 2 || rows.stream().anyMatch(row -> row.length > 2)) {
      return List.of();
    }
    return List.of(
        rows.stream().map(row -> row[0]).toList(),
        rows.stream().map(row -> row[row.length - 1]).toList());
  }
}
