package dev.nerode.kind;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.kind.regular.read.ExpressionFormat;
import dev.nerode.kind.regular.read.GrammarFormat;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.BinaryFiles;
import dev.nerode.syntax.Doubt;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.TextDecoder;
import dev.nerode.syntax.definition.DotyYamlFormat;
import dev.nerode.syntax.definition.TransitionListFormat;
import dev.nerode.syntax.definition.YamlFormat;
import dev.nerode.syntax.latex.Latex;
import dev.nerode.syntax.picture.DotFormat;
import dev.nerode.syntax.picture.TikzFormat;
import dev.nerode.syntax.table.TableFormat;
import dev.nerode.syntax.tool.AutomataTutorFormat;
import dev.nerode.syntax.tool.DesignerJsonFormat;
import dev.nerode.syntax.tool.DesignerLatexFormat;
import dev.nerode.syntax.tool.FlaciFormat;
import dev.nerode.syntax.tool.Jflap8Format;
import dev.nerode.syntax.tool.JflapFormat;
import dev.nerode.syntax.tool.SimulatorFormat;
import dev.nerode.syntax.tool.TheorieLearnFormat;
import dev.nerode.syntax.tree.Parsers;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads an answer, in the first format that recognises its content. */
public final class AnswerReader {
  /** The most characters of a line that a message keeps. */
  private static final int LONGEST_QUOTED_LINE = 2_000;

  private AnswerReader() {}

  /**
   * Decodes a file's bytes and reads them.
   *
   * @throws InputException if there is no answer in them
   */
  public static Reading read(byte[] bytes, Expectation expected, Parsers parsers) {
    BinaryFiles.refuse(bytes);
    List<Diagnostic> diagnostics = new ArrayList<>();
    Reading reading;
    try {
      reading = read(TextDecoder.decode(bytes, diagnostics::add), expected, parsers);
    } catch (InputException e) {
      // A guessed code page may well be the cause.
      diagnostics.addAll(0, e.diagnostics());
      throw new InputException(diagnostics);
    }
    if (!diagnostics.isEmpty()) {
      doubtfulSymbol(reading.answer(), expected).ifPresent(diagnostics::add);
    }
    diagnostics.addAll(reading.diagnostics());
    return reading.saying(diagnostics);
  }

  /**
   * Reads text whose lines end in LF.
   *
   * @throws InputException if there is no answer in it
   */
  public static Reading read(String text, Expectation expected, Parsers parsers) {
    if (Notation.trimmed(text).isEmpty()) {
      throw new InputException(
          "empty-file", "The file is empty. Save the answer again, and hand in the new copy.");
    }
    BinaryFiles.refuse(text);
    if (expected.plainText()) {
      return new Reading(new Answer.Text(text), "text", List.of());
    }
    Source source = new Source(Latex.restored(text), expected, parsers);
    try {
      for (AnswerFormat format : candidates(source)) {
        if (format.recognises(source)) {
          Answer answer = format.read(source);
          return source.reading(answer, format.name(), otherReadings(format, source, parsers));
        }
      }
    } catch (InputException e) {
      throw e.map(fault -> fault.at(quoted(fault.place(), source.text())));
    }
    throw unknownFormat();
  }

  /** Reads the file again for each doubt that it raised, and once for all of them together. */
  private static List<Reading.Other> otherReadings(
      AnswerFormat format, Source source, Parsers parsers) {
    List<Doubt> doubts = List.copyOf(source.doubts().keySet());
    List<List<Doubt>> choices = new ArrayList<>();
    doubts.forEach(doubt -> choices.add(List.of(doubt)));
    if (doubts.size() > 1) {
      choices.add(doubts);
    }
    List<Reading.Other> others = new ArrayList<>();
    for (List<Doubt> choice : choices) {
      try {
        Answer answer = format.read(new Source(source.text(), source.expected(), parsers, choice));
        others.add(new Reading.Other(answer, Doubt.review(choice, source.doubts())));
      } catch (InputException meaningless) {
        // The file cannot be read that way, which settles the doubt.
        continue;
      }
    }
    return List.copyOf(others);
  }

  public static InputException unknownFormat() {
    return new InputException(
        "unknown-format",
        "No automaton or expression was found in this file. Hand in a JFLAP file, a transition"
            + " table, YAML or a regular expression.");
  }

  /** The formats to try, in order. Those of the other two kinds are never loaded. */
  private static List<AnswerFormat> candidates(Source source) {
    if (source.isXml()) {
      return List.of(new JflapFormat(), new Jflap8Format(), new AutomataTutorFormat());
    } else if (source.isJson()) {
      return List.of(
          new DesignerJsonFormat(),
          new SimulatorFormat(),
          new FlaciFormat(),
          new TheorieLearnFormat(),
          new YamlFormat());
    }
    return List.of(
        new DotFormat(),
        new DesignerLatexFormat(),
        new TikzFormat(),
        new GrammarFormat(),
        new TransitionListFormat(),
        new DotyYamlFormat(),
        new YamlFormat(),
        new TableFormat(),
        new ExpressionFormat());
  }

  /** Where the code page was guessed, a stray letter may be another page's ε. */
  private static Optional<Diagnostic> doubtfulSymbol(Answer answer, Expectation expected) {
    Alphabet alphabet = expected.alphabet() == null ? Alphabet.EMPTY : expected.alphabet();
    return answer.symbols().without(alphabet).symbols().stream()
        .filter(symbol -> symbol.charAt(0) >= 0x80)
        .findFirst()
        .map(
            symbol ->
                Diagnostic.review(
                    "doubtful-symbol",
                    "The symbol "
                        + Notation.quoted(symbol)
                        + " may stand for another, as the file's character set is not known. Save"
                        + " the file as UTF-8."));
  }

  private static Place quoted(Place place, String text) {
    String line = place.quoting(text).source();
    boolean inReach = place.column() < LONGEST_QUOTED_LINE;
    return new Place(
        place.file(),
        place.line(),
        place.column(),
        inReach ? line.substring(0, Math.min(line.length(), LONGEST_QUOTED_LINE)) : "");
  }
}
