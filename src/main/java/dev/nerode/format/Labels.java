package dev.nerode.format;

import dev.nerode.automata.Alphabet;
import dev.nerode.automata.Drawing.Arrow;
import dev.nerode.automata.Nfa;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.regex.PlusSign;
import dev.nerode.regex.Regex;
import dev.nerode.regex.RegexParser;
import dev.nerode.regex.Thompson;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads an arrow's label as its author meant it, and says so wherever that differs from the literal
 * text. A character of the alphabet is always itself.
 */
final class Labels {
  private static final String REGEX_SIGNS = "*+|∪()?[]";

  /** A word, or an expression with its text. */
  private record Meaning(String label, @Nullable Nfa expression) {}

  private final Source source;
  private final @Nullable Alphabet alphabet;

  /**
   * With no alphabet to go by, other punctuation on the arrows shows that {@code !} is a symbol
   * too.
   */
  private final boolean usesPunctuation;

  private final Map<String, List<Meaning>> known = new HashMap<>();
  private long hiddenStates;

  Labels(Source source, Alphabet declared, List<String> allLabels) {
    this.source = source;
    Alphabet expected = source.expected().alphabet();
    alphabet = expected != null ? expected : declared.size() > 0 ? declared : null;
    usesPunctuation =
        allLabels.stream()
            .anyMatch(label -> label.length() == 1 && "=<>&|+-*/?.;:".contains(label));
  }

  /** The arrows that one labelled arrow stands for. */
  List<Arrow> arrows(int from, String label, int to, Place place) {
    List<Arrow> arrows = new ArrayList<>();
    for (Meaning meaning : known.computeIfAbsent(label, typed -> read(typed, place))) {
      Nfa expression = meaning.expression();
      hiddenStates +=
          expression != null ? expression.size() : Math.max(0, meaning.label().length() - 1);
      arrows.add(new Arrow(from, meaning.label(), to, expression));
    }
    if (hiddenStates > Sketch.MAX_TRANSITIONS) {
      throw InputException.limit(
          "The labels hold more than "
              + English.grouped(Sketch.MAX_TRANSITIONS)
              + " symbols in all. Hand in a smaller automaton.");
    }
    return arrows;
  }

  private List<Meaning> read(String typed, Place place) {
    if (typed.isEmpty() || (alphabet != null && alphabet.spells(typed))) {
      return List.of(new Meaning(typed, null));
    }
    String label = withoutSpaces(typed);
    List<Meaning> meanings = new ArrayList<>();
    for (String part : parts(label)) {
      meanings.addAll(readPart(part));
      if (meanings.size() > Sketch.MAX_TRANSITIONS) {
        throw InputException.limit(
            "A label stands for more than "
                + English.grouped(Sketch.MAX_TRANSITIONS)
                + " transitions. Hand in a smaller automaton.");
      }
    }
    String quoted = Notation.quoted(typed);
    if (meanings.stream().anyMatch(meaning -> meaning.expression() != null)) {
      source.report(
          Diagnostic.review(
                  "regex-label",
                  "The label "
                      + quoted
                      + " was read as a regular expression, which an automaton's arrow cannot"
                      + " carry. Use one arrow for each symbol.")
              .at(place));
    } else if (!meanings.equals(List.of(new Meaning(typed, null)))) {
      source.report(
          Diagnostic.warning(
                  "label-read-as-meant",
                  "The label " + quoted + " was read as " + describe(meanings) + ".")
              .at(place));
    }
    return meanings;
  }

  private static String describe(List<Meaning> meanings) {
    List<String> words =
        meanings.stream()
            .map(
                meaning ->
                    meaning.label().isEmpty() ? "an empty move" : Notation.quoted(meaning.label()))
            .toList();
    return words.size() > 6 ? "any one of " + English.some(words, 4) : English.or(words);
  }

  /** The pieces between commas; the label itself if a comma stands alone or inside brackets. */
  private List<String> parts(String label) {
    if (isSymbol(',')
        || label.equals(",")
        || (label.startsWith("[") && label.indexOf(']') == label.length() - 1)
        || (label.contains("(")
            && label.contains(")")
            && label.length() > 3
            && !label.contains("(,"))) {
      return List.of(label);
    }
    String listed =
        label.length() > 2 && label.startsWith("{") && label.endsWith("}")
            ? label.substring(1, label.length() - 1)
            : label;
    List<String> parts = Arrays.stream(listed.split(",")).filter(part -> !part.isEmpty()).toList();
    return parts.isEmpty() ? List.of(label) : parts;
  }

  private List<Meaning> readPart(String part) {
    boolean literal = alphabet != null && alphabet.spells(part);
    if (!literal
        && (Notation.EMPTY_WORD_SPELLINGS.contains(part)
            || (part.equals("!") && (alphabet != null || !usesPunctuation)))) {
      return List.of(new Meaning("", null));
    }
    String symbols = literal ? "" : symbolsOfRange(part);
    if (!symbols.isEmpty()) {
      return Alphabet.of(symbols).symbols().stream()
          .map(symbol -> new Meaning(symbol, null))
          .toList();
    }
    return List.of(new Meaning(part, literal || part.length() < 2 ? null : expression(part)));
  }

  /** The symbols of 0-9, 0..9, [0-9], [abc] or Σ; "" for any other text. */
  private String symbolsOfRange(String part) {
    if (alphabet != null && (part.equals("Σ") || part.equals("\\Sigma"))) {
      return alphabet.joined();
    }
    int last = part.length() - 1;
    boolean bare =
        last >= 2
            && List.of("-", "–", "..", "...", "…").contains(part.substring(1, last))
            && Character.isLetterOrDigit(part.charAt(0))
            && Character.getType(part.charAt(0)) == Character.getType(part.charAt(last));
    if (!bare && !(last >= 2 && part.startsWith("[") && part.indexOf(']') == last)) {
      return "";
    }
    try {
      String range = bare ? "[" + part.charAt(0) + "-" + part.charAt(last) + "]" : part;
      return RegexParser.parse(range, PlusSign.UNION, alphabet).regex().symbols().joined();
    } catch (InputException notARange) {
      return "";
    }
  }

  private @Nullable Nfa expression(String part) {
    if (part.chars().noneMatch(c -> REGEX_SIGNS.indexOf(c) >= 0 && !isSymbol(c))) {
      return null;
    }
    try {
      Regex regex = RegexParser.parse(part, source.expected().plus(), alphabet).regex();
      return regex.symbols().size() == 0 ? null : Thompson.of(regex, regex.symbols()).nfa();
    } catch (InputException notAnExpression) {
      return null;
    }
  }

  private String withoutSpaces(String label) {
    StringBuilder kept = new StringBuilder();
    label
        .chars()
        .filter(c -> !Notation.isSpace(c) || isSymbol(c))
        .forEach(c -> kept.append((char) c));
    return kept.toString();
  }

  private boolean isSymbol(int c) {
    return alphabet != null && alphabet.contains(c);
  }
}
