package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.Place;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What people write around an automaton: "q0 is the start state", a legend, or the five-tuple. */
public final class Caption {
  private static final int LONGEST_SENTENCE = 400;
  private static final List<String> FILLERS =
      List.of("the", "a", "an", "only", "both", "also", "set", "of", "state", "states");
  private static final List<String> LINKS =
      List.of("=", ":", "-", "–", "is", "means", "marks", "denotes", "indicates", "shows");
  private static final List<String> CLAUSE_ENDS = List.of(". ", "; ", ", and the ", " and the ");

  private Caption() {}

  /** Whether the line is a legend, a five-tuple, or sentences that give states their parts. */
  public static boolean isUnderstood(Line line) {
    return isLegend(line) || !tuple(line).isEmpty() || !sentences(line).isEmpty();
  }

  /** What the line seems to declare. Only the reader can tell whether the values are states. */
  public static List<Declaration> declarations(Line line) {
    List<String> tuple = tuple(line);
    if (tuple.isEmpty()) {
      return isLegend(line) ? List.of() : sentences(line);
    }
    List<Part> parts = List.of(Part.STATES, Part.ALPHABET, Part.START, Part.ACCEPT);
    boolean spelledOut = tuple.stream().anyMatch(NameSets::isBracketed);
    List<Declaration> declarations = new ArrayList<>();
    for (int i = 0; spelledOut && i < parts.size(); i++) {
      // A bare letter such as F stands for a set that is given elsewhere.
      if (parts.get(i) == Part.START || NameSets.isSet(tuple.get(i))) {
        declarations.add(new Declaration(parts.get(i), tuple.get(i), Place.line(line.number())));
      }
    }
    return declarations;
  }

  /** Whether the line is a five-tuple that leaves its accepting states to another line. */
  public static boolean isGenericTuple(Line line) {
    List<String> tuple = tuple(line);
    return !tuple.isEmpty() && tuple.get(3).equals("F");
  }

  /** The runs of letters and digits in a text. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (Cursor cursor = new Cursor(text); !cursor.atEnd(); cursor.next()) {
      String word = cursor.take(c -> Character.isLetterOrDigit((char) c) || c == '_');
      if (!word.isEmpty()) {
        words.add(word);
      }
    }
    return words;
  }

  /** Whether the line explains marks, each with the meaning that we give it: "* = final". */
  private static boolean isLegend(Line line) {
    String text = line.trimmed();
    if (text.length() > LONGEST_SENTENCE || !hasPartWord(text)) {
      return false;
    }
    String inside = NameSets.isBracketed(text) ? text.substring(1, text.length() - 1) : text;
    for (String clause : clauses(inside.replace(", ", "; "))) {
      List<String> words = tokens(clause.replace(":", " : "));
      int at = List.of("legend", "key", "note").contains(lower(words.get(0))) ? 2 : 0;
      if (words.size() < at + 3
          || !MarkedName.isOnlyMarks(words.get(at))
          || !LINKS.contains(words.get(at + 1))) {
        return false;
      }
      MarkedName marked = MarkedName.of(words.get(at) + " x");
      List<Part> parts = parts(words.subList(at + 2, words.size()));
      if (marked.start() != parts.contains(Part.START)
          || marked.accepting() != parts.contains(Part.ACCEPT)) {
        return false;
      }
    }
    return true;
  }

  /** The members of "M = (Q, Σ, δ, q0, F)" but δ, which books put in different places. */
  private static List<String> tuple(Line line) {
    String text = line.text();
    int equals = text.indexOf('=');
    int close = Math.max(text.lastIndexOf(')'), text.lastIndexOf('⟩'));
    String tuple = close > equals ? Notation.trimmed(text.substring(equals + 1, close + 1)) : "";
    if (equals < 0 || !NameSets.isBracketed(tuple) || text.substring(0, equals).contains("(")) {
      return List.of();
    }
    List<String> members = NameSets.members(tuple);
    List<String> others =
        members.stream()
            .filter(member -> !List.of("δ", "Δ", "d", "delta", "\\delta").contains(member))
            .toList();
    return members.size() == 5 && others.size() == 4 ? others : List.of();
  }

  /** The declarations of "The start state is p. q and r are final", if each clause makes one. */
  private static List<Declaration> sentences(Line line) {
    String text = line.trimmed();
    if (text.length() > LONGEST_SENTENCE
        || !hasPartWord(text)
        || Declaration.on(line).isPresent()) {
      return List.of();
    }
    List<Declaration> declarations = new ArrayList<>();
    for (String clause : clauses(Declaration.withoutMarkup(text))) {
      List<String> words = tokens(clause.replace(": ", " is "));
      int verb = Math.max(words.indexOf("is"), words.indexOf("are"));
      if (verb < 1 || verb == words.size() - 1) {
        return List.of();
      }
      List<String> before = words.subList(0, verb);
      List<String> after = words.subList(verb + 1, words.size());
      boolean namesFirst = !parts(after).isEmpty();
      List<Part> parts = parts(namesFirst ? after : before);
      List<String> names = new ArrayList<>(namesFirst ? before : after);
      names.removeIf(word -> List.of("and", "state", "states").contains(lower(word)));
      if (parts.isEmpty() || names.isEmpty()) {
        return List.of();
      }
      for (Part part : parts) {
        declarations.add(new Declaration(part, String.join(" ", names), Place.line(line.number())));
      }
    }
    return declarations;
  }

  /** Whether the text has a word for the start or for accepting states. */
  public static boolean hasPartWord(String text) {
    String lowered = lower(text);
    return Stream.of("start", "initial", "accept", "final").anyMatch(lowered::contains);
  }

  /** The parts in "the start and only accepting state"; none if it says anything else. */
  private static List<Part> parts(List<String> words) {
    List<Part> parts = new ArrayList<>();
    for (String word : words) {
      Part part = Part.named(word).orElse(Part.STATES);
      if (part == Part.START || part == Part.ACCEPT) {
        parts.add(part);
      } else if (!word.equals("and")
          && !(word.length() > 1 ? FILLERS.contains(lower(word)) : word.equals("a"))) {
        return List.of();
      }
    }
    return parts;
  }

  private static List<String> clauses(String text) {
    String cut = text + " ";
    for (String end : CLAUSE_ENDS) {
      cut = cut.replace(end, "\n");
    }
    List<String> clauses = Line.contentOf(cut).stream().map(Line::trimmed).toList();
    return clauses.isEmpty() ? List.of(text) : clauses;
  }

  private static List<String> tokens(String clause) {
    List<String> tokens = new ArrayList<>();
    Cursor cursor = new Cursor(clause);
    do {
      tokens.add(cursor.take(c -> !Notation.isSpace((char) c)));
      cursor.skipSpaces();
    } while (!cursor.atEnd());
    return tokens;
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
