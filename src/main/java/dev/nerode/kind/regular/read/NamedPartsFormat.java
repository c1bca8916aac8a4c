package dev.nerode.kind.regular.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Passage;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An expression with named parts: "B = 0|1" on one line and "R = (BB)*" on another, or after
 * "where".
 */
final class NamedPartsFormat implements AnswerFormat {
  private static final int MOST_PARTS = 50;
  private static final int LONGEST_FILE = 10_000;
  private static final int LONGEST_NAME = 20;

  /** An expression, with its name or "". */
  private record Definition(String name, String body, Line line) {}

  @Override
  public String name() {
    return "regular expression";
  }

  @Override
  public boolean recognises(Source source) {
    List<Definition> parts = definitions(source);
    return parts.size() > 1
        && roots(parts).size() == 1
        && parts.stream().anyMatch(part -> ExpressionOrProse.hasOperator(part.body()))
        && source.lines().stream()
            .allMatch(
                line ->
                    isUsed(line, parts)
                        || Words.proseIn(line.text()) > 0
                        || Declaration.on(line).isPresent());
  }

  @Override
  public Answer read(Source source) {
    List<Definition> parts = definitions(source);
    Definition root = roots(parts).get(0);
    Place place = Place.line(root.line().number());
    String expression = root.body();
    for (int round = 0; round <= parts.size(); round++) {
      expression = expanded(expression, parts, part -> "(" + part.body() + ")");
    }
    if (!expanded(expression, parts, part -> "").equals(expression)) {
      throw new InputException(
          "regex-syntax",
          "A part is defined by way of itself, which an expression cannot be. Use * for what"
              + " repeats.",
          place);
    }
    new ExpressionRemarks(source, expression)
        .around(
            source.lines(),
            parts.stream().mapToInt(part -> source.lines().indexOf(part.line())).max().orElse(0),
            line -> isUsed(line, parts));
    return ExpressionFormat.parse(expression, root.line(), at -> place, source);
  }

  private static boolean isUsed(Line line, List<Definition> parts) {
    return parts.stream().anyMatch(part -> part.line() == line);
  }

  /** Those that no other uses. */
  private static List<Definition> roots(List<Definition> parts) {
    Set<Definition> used = new HashSet<>();
    for (Definition user : parts) {
      for (int at = 0; at < user.body().length(); ) {
        Definition part = partAt(user.body(), at, parts);
        if (part != null && part != user) {
          used.add(part);
        }
        at += part == null ? 1 : part.name().length();
      }
    }
    return parts.stream().filter(part -> !used.contains(part)).toList();
  }

  /** The text with something in place of each name, the longest name first. */
  private static String expanded(
      String text, List<Definition> parts, Function<Definition, String> replacement) {
    StringBuilder expanded = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      Definition part = partAt(text, at, parts);
      expanded.append(part == null ? text.substring(at, at + 1) : replacement.apply(part));
      at += part == null ? 1 : part.name().length();
      if (expanded.length() > RegexParser.MAX_NODES) {
        throw InputException.limit(
            "The expression is too long with its named parts written out. Write a shorter one.");
      }
    }
    return expanded.toString();
  }

  private static @Nullable Definition partAt(String text, int at, List<Definition> parts) {
    Definition longest = null;
    for (Definition part : parts) {
      if (!part.name().isEmpty()
          && text.startsWith(part.name(), at)
          && (longest == null || part.name().length() > longest.name().length())) {
        longest = part;
      }
    }
    return longest;
  }

  /** None if a name is given twice. */
  private static List<Definition> definitions(Source source) {
    Alphabet alphabet = source.alphabet();
    List<Line> lines = source.lines();
    List<Definition> parts = new ArrayList<>();
    if (lines.size() > MOST_PARTS
        || source.text().length() > LONGEST_FILE
        || lines.stream().noneMatch(line -> line.text().contains("="))) {
      return parts;
    }
    for (Line line : lines) {
      for (String clause : clauses(line.trimmed())) {
        int equals = clause.indexOf('=');
        String name = equals < 0 ? "" : clause.substring(0, equals).replace(":", "").strip();
        if (isName(name, alphabet) && equals == clause.lastIndexOf('=')) {
          parts.add(new Definition(name, clause.substring(equals + 1).strip(), line));
        } else if (!name.equals("Σ")) {
          String bare =
              ExpressionSurroundings.removedFrom(line.saying(Passage.of(clause)), alphabet);
          parts.add(new Definition("", bare, line));
        }
      }
    }
    List<Definition> all = List.copyOf(parts.subList(0, Math.min(parts.size(), MOST_PARTS)));
    parts.removeIf(
        part ->
            part.body().isEmpty()
                || !isSpelt(expanded(part.body(), all, named -> " "), alphabet)
                || (part.name().isEmpty()
                    && expanded(part.body(), all, named -> "").equals(part.body())));
    long names = parts.stream().map(Definition::name).filter(Unseen.values()).count();
    boolean whole =
        all.stream()
            .allMatch(
                part ->
                    parts.contains(part) || (part.name().isEmpty() && !isUsed(part.line(), parts)));
    return names == parts.size() && parts.size() < MOST_PARTS && whole ? parts : List.of();
  }

  private static boolean isSpelt(String text, @Nullable Alphabet alphabet) {
    return alphabet == null
        ? ExpressionOrProse.countWords(text, null) == 0
        : ExpressionOrProse.isSpelt(text, alphabet);
  }

  private static boolean isName(String text, @Nullable Alphabet alphabet) {
    return !text.isEmpty()
        && text.length() <= LONGEST_NAME
        && Words.in(text).equals(List.of(text))
        && Character.isLetter(text.charAt(0))
        && !text.equals("Σ")
        && (alphabet == null
            ? Character.isUpperCase(text.charAt(0)) || text.length() > 2
            : !alphabet.spells(alphabet.word(text)) && !alphabet.uses(text.charAt(0))
                || Words.isProse(text) && !alphabet.spells(alphabet.word(text)));
  }

  /** Cuts "Let B = 0|1 and E = BB. R = E*, where …" before each name that is defined. */
  private static List<String> clauses(String line) {
    String text = " " + line + " ";
    for (String joint :
        List.of(
            " Let ", " let ", " where ", " Where ", " with ", " and ", " Then ", " then ", "; ",
            ". ")) {
      text = text.replace(joint, " \n ");
    }
    List<String> clauses = new ArrayList<>();
    for (String piece : text.split("\n")) {
      for (String part : piece.split(", ")) {
        boolean continues = !part.contains("=") && !piece.startsWith(part) && !part.isBlank();
        clauses.add(
            continues ? clauses.remove(clauses.size() - 1) + ", " + part.strip() : part.strip());
      }
    }
    clauses.removeIf(String::isEmpty);
    return clauses;
  }
}
