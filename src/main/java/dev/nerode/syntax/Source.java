package dev.nerode.syntax;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.syntax.definition.TransitionListFormat;
import dev.nerode.syntax.plain.HtmlMarkup;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Unwrapper;
import dev.nerode.syntax.table.Table;
import dev.nerode.syntax.tool.JsonObject;
import dev.nerode.syntax.tree.Element;
import dev.nerode.syntax.tree.JsonReader;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.TypedYaml;
import dev.nerode.syntax.tree.XmlParser;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Outline;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.SymbolNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One file while it is being read: its text, its trees (parsed once), and the warnings so far. */
public final class Source {
  /** The symbols that a line such as "alphabet: {…}" cannot list. */
  public static final Alphabet UNLISTED = Alphabet.of("()[]{}⟨⟩;\"`");

  private static final int SAMPLED = 100;
  private static final int MOST_WARNINGS = 20;
  private static final int MOST_UNEXPLAINED = 5;

  private final String text;

  /** The prose around the text, where that is a document in a larger file. */
  private final String surroundings;

  private final Expectation expected;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final List<Reading.Unexplained> unexplained = new ArrayList<>();
  private final List<Doubt> otherWay;
  private final Map<Doubt, String> doubts = new LinkedHashMap<>();
  private boolean needsReview;
  private @Nullable LikelyStart likelyStart;
  private @Nullable Element xml;
  private @Nullable Node tree;
  private @Nullable List<Line> lines;
  private @Nullable List<Line> content;
  private @Nullable Outline outline;
  private boolean accounted;
  private @Nullable Optional<Table> table;
  private @Nullable Optional<Alphabet> ownNames;

  public Source(String text, Expectation expected) {
    this(text, "", expected, List.of());
  }

  private Source(String text, String surroundings, Expectation expected, List<Doubt> otherWay) {
    this.text = text;
    this.surroundings = surroundings;
    this.expected = expected;
    this.otherWay = otherWay;
  }

  /**
   * The parts of a file that may each hold the answer, such as a table and a diagram. Most files
   * have one.
   */
  public static List<Source> partsOf(String file, Expectation expected) {
    Embedded embedded = Embedded.in(file);
    Source prose = new Source(embedded.prose(), expected);
    boolean isPart = embedded.documents().isEmpty() || prose.hasTransitions();
    List<Source> parts = new ArrayList<>(isPart ? List.of(prose) : List.of());
    for (String document : embedded.documents()) {
      parts.add(new Source(document, isPart ? "" : prose.text, expected, List.of()));
    }
    return parts;
  }

  private boolean hasTransitions() {
    return !text.isEmpty()
        && (table().filter(Table::isEvident).isPresent()
            || new TransitionListFormat().recognises(this));
  }

  /** This file unread, with the doubts {@code readOtherWay} getting their less usual reading. */
  public Source again(List<Doubt> readOtherWay) {
    return new Source(text, surroundings, expected, readOtherWay);
  }

  /** This file unread, and with no exercise. */
  public Source alone() {
    return new Source(text, surroundings, Expectation.NONE, List.of());
  }

  public String text() {
    return text;
  }

  /** The first line of the file on which it has any text. */
  public int firstLine() {
    return Place.in(text, text.length() - text.stripLeading().length()).line();
  }

  public Expectation expected() {
    return expected;
  }

  /**
   * For a format that is typed line by line: the exercise's alphabet, or with no exercise the names
   * in a line such as "alphabet: coin, push".
   */
  public @Nullable Alphabet alphabet() {
    if (expected.alphabet() != null) {
      return expected.alphabet();
    } else if (ownNames == null) {
      // Markup would change such names as $5, so a first line that lists them is taken as typed.
      Outline typed =
          Outline.of(
              text.startsWith("alphabet: {")
                  ? List.of(Line.of(text.substring(0, (text + "\n").indexOf('\n'))))
                  : Unwrapper.lines(text, null, styled -> true));
      ownNames =
          typed.declarations(Part.ALPHABET).stream()
              .filter(this::listsSymbols)
              .map(declaration -> NameSets.members(declaration.value()))
              .map(
                  listed -> Alphabet.of(listed).without(Alphabet.of(Notation.EMPTY_WORD_SPELLINGS)))
              .filter(listed -> listed.hasNames() && allowsNames(listed, text))
              .findFirst();
    }
    return ownNames.orElse(null);
  }

  /**
   * With no brackets, "01" is two symbols, and "binary digits" is prose unless those words recur.
   */
  private boolean listsSymbols(Declaration alphabet) {
    List<String> members = NameSets.members(alphabet.value());
    return NameSets.isBracketed(alphabet.value())
        || (members.size() > 1
            && members.stream()
                .allMatch(member -> text.indexOf(member) < text.lastIndexOf(member)));
  }

  /**
   * Whether the file may list these symbols, some of which are names. The exercise decides. With
   * none, "01" alone is a slip for "0, 1" if both stand by themselves in {@code uses}.
   */
  boolean allowsNames(Alphabet listed, String uses) {
    Alphabet settled = expected.alphabet();
    if (listed.symbols().stream().anyMatch(symbol -> SymbolNames.fault(symbol).isPresent())) {
      return false;
    } else if (settled != null || listed.size() > 1) {
      return settled == null || settled.hasNames();
    }
    String name = listed.symbol(0);
    List<String> words = Words.in(uses);
    return !name.chars().allMatch(Character::isLetterOrDigit)
        || Alphabet.of(name).symbols().stream().filter(words::contains).count() < 2;
  }

  public boolean isXml() {
    String start = start();
    return start.length() > 1
        && start.charAt(0) == '<'
        && !HtmlMarkup.opens(start)
        && !(start.startsWith("<!--") && !text.contains("</"))
        && Stream.of("::=", "->", "→")
            .noneMatch(start.substring(start.indexOf('>') + 1).stripLeading()::startsWith)
        && ("?!".indexOf(start.charAt(1)) >= 0 || Character.isLetter(start.charAt(1)));
  }

  public boolean isJson() {
    String start = start();
    return start.startsWith("{") && start.substring(1).stripLeading().startsWith("\"");
  }

  private String start() {
    int from = 0;
    while (from < text.length() && Notation.isSpace(text.charAt(from))) {
      from++;
    }
    return text.substring(from, Math.min(text.length(), from + SAMPLED));
  }

  /** The fields of the object that the text is. */
  public JsonObject json() {
    return JsonObject.of(tree());
  }

  public Element xml() {
    if (xml == null) {
      xml = XmlParser.parse(text);
    }
    return xml;
  }

  /** The text as JSON if it looks like that, else as YAML. */
  public Node tree() {
    if (tree == null) {
      tree = isJson() ? JsonReader.read(text) : TypedYaml.parse(text);
    }
    return tree;
  }

  /** The plain lines that hold something, but for headings and comments. */
  public List<Line> lines() {
    if (content == null) {
      content = allLines().stream().filter(line -> !line.isAside()).toList();
    }
    return content;
  }

  private List<Line> allLines() {
    if (lines == null) {
      lines = plain(text);
    }
    return lines;
  }

  private List<Line> plain(String typed) {
    // A file's own list of names leaves out the signs that would upset it.
    Alphabet known = alphabet();
    return Unwrapper.lines(
        typed,
        known == null || expected.alphabet() != null ? known : known.with(UNLISTED),
        styled -> !readsOtherWay(Doubt.FONT_IS_NO_BRACKET, styled));
  }

  public Outline outline() {
    if (outline == null) {
      outline = Outline.of(allLines());
    }
    return outline;
  }

  /** The prose around a document, once: whoever takes it accounts for it. */
  Optional<Outline> takeSurroundings() {
    boolean open = !accounted && !surroundings.isBlank();
    accounted = true;
    return open ? Optional.of(Outline.of(plain(surroundings))) : Optional.empty();
  }

  /** The file's lines of prose and its typed answer, without any document in it. */
  public List<Line> prose() {
    return surroundings.isBlank() ? isXml() || isJson() ? List.of() : lines() : plain(surroundings);
  }

  public Optional<Table> table() {
    if (table == null) {
      table = Table.find(outline().body(), alphabet());
    }
    return table;
  }

  /** Keeps the first few warnings, and always one that calls for a person. */
  public void report(Diagnostic diagnostic) {
    boolean review = diagnostic.severity() == Severity.REVIEW;
    if (diagnostics.size() < MOST_WARNINGS || (review && !needsReview)) {
      diagnostics.add(diagnostic);
    }
    needsReview |= review;
  }

  /** Warns of a part that was not understood. Unless the answer is right, a person then decides. */
  public void unexplained(Diagnostic warning) {
    unexplained(new Reading.Unexplained(warning, false));
  }

  /** The same, from the warning's parts. */
  public void unexplained(String code, String message, Place place) {
    unexplained(Diagnostic.warning(code, message).at(place));
  }

  /** Keeps the first few such parts, and always one of either sort. */
  public void unexplained(Reading.Unexplained part) {
    boolean wanted =
        unexplained.size() < MOST_UNEXPLAINED
            || unexplained.stream().noneMatch(it -> it.onlyAddsWords() == part.onlyAddsWords());
    if (wanted && diagnostics.add(part.warning())) {
      unexplained.add(part);
    }
  }

  /** Notes a doubt about some typed text, and says whether to read it the less usual way. */
  public boolean readsOtherWay(Doubt doubt, String typed) {
    doubts.putIfAbsent(doubt, typed);
    return otherWay.contains(doubt);
  }

  /** The doubts met so far, each with the first text that raised it. */
  public Map<Doubt, String> doubts() {
    return doubts;
  }

  /**
   * The symbols in an alphabet that the file lists. Tools and people list the empty word there too,
   * so a sign for it is a symbol only if the exercise says so.
   *
   * @param ownSign the format's own sign for an empty move, or ""
   */
  List<String> symbolsAmong(List<String> listed, String ownSign, Place place) {
    Alphabet settled = expected.alphabet();
    List<String> symbols = new ArrayList<>();
    for (String item : listed) {
      boolean sign =
          item.isEmpty() || item.equals(ownSign) || Notation.EMPTY_WORD_SPELLINGS.contains(item);
      boolean single = item.codePointCount(0, item.length()) == 1;
      if (!sign || (single && settled != null && settled.spells(item))) {
        symbols.add(item);
      } else if (single && settled == null) {
        report(
            Diagnostic.note(
                    "empty-word-in-alphabet",
                    "The alphabet lists "
                        + Notation.quoted(item)
                        + ", which was read as the empty word and not as a symbol.")
                .at(place));
      }
    }
    return symbols;
  }

  /** Says that some lines were passed over, as they say nothing of the answer. */
  public void skip(List<Line> skipped) {
    if (!skipped.isEmpty()) {
      report(
          Diagnostic.warning(
                  "line-skipped",
                  "The line "
                      + Notation.quoted(skipped.get(0).trimmed())
                      + (skipped.size() == 1
                          ? " was"
                          : " and " + English.count(skipped.size() - 1, "other") + " were")
                      + " not read as part of the answer.")
              .at(Place.line(skipped.get(0).number())));
    }
  }

  /** Notes that the start state is a guess, and gives the machine with it. */
  Answer guessing(LikelyStart start) {
    likelyStart = start;
    return start.answer();
  }

  /** The answer that was read from this file, with all that was noted on the way. */
  public Reading reading(Answer answer, String format, List<Reading.Other> others) {
    takeSurroundings().ifPresent(rest -> skip(rest.body()));
    List<Reading.Other> starts = likelyStart == null ? List.of() : likelyStart.others();
    return new Reading(
        answer,
        format,
        List.copyOf(diagnostics),
        Stream.concat(others.stream(), starts.stream()).toList(),
        List.copyOf(unexplained),
        likelyStart == null ? null : likelyStart.guess(),
        !isXml()
            && !(isJson()
                && answer
                    .drawn()
                    .filter(drawing -> drawing.states().get(0).point() != null)
                    .isPresent()));
  }

  /** What was typed around the document that this is; or with nothing there, the text itself. */
  public String typedText() {
    return surroundings.isBlank() ? text : surroundings;
  }

  /** Notes that the answer is the {@link #typedText}, so that a document in it is not read. */
  public void takeTypedText() {
    if (takeSurroundings().isPresent()) {
      unexplained(
          "unexplained",
          "What begins here was not read as part of the answer. Hand in the answer alone.",
          Place.line(firstLine()));
    }
  }
}
