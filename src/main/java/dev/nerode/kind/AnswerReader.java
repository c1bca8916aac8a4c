package dev.nerode.kind;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Reading;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.BinaryFiles;
import dev.nerode.syntax.Doubt;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.OtherMachines;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.TextDecoder;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.latex.Latex;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Reads an answer, in the first format of its kind that recognises its content. */
public final class AnswerReader {
  /** The most characters of a line that a message keeps. */
  private static final int LONGEST_QUOTED_LINE = 2_000;

  private AnswerReader() {}

  /**
   * Decodes a file's bytes and reads them.
   *
   * @throws InputException if there is no answer in them
   */
  public static Reading read(byte[] bytes, Expectation expected, List<Kind> kinds) {
    BinaryFiles.refuse(bytes);
    List<Diagnostic> diagnostics = new ArrayList<>();
    Reading reading;
    try {
      reading = read(TextDecoder.decode(bytes, diagnostics::add), expected, kinds);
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
  public static Reading read(String text, Expectation expected, List<Kind> kinds) {
    if (Notation.trimmed(text).isEmpty()) {
      throw new InputException(
          "empty-file", "The file is empty. Save the answer again, and hand in the new copy.");
    }
    BinaryFiles.refuse(text);
    if (expected.kind() == AnswerKind.TEXT) {
      return new Reading(new Answer.Text(text), "text", List.of());
    }
    String file = Latex.restored(text);
    try {
      Reading reading = Rivals.settle(Source.partsOf(file, expected), part -> read(part, kinds));
      return reading.typed() ? reading.marking(found -> marked(found, file)) : reading;
    } catch (InputException e) {
      throw e.map(fault -> fault.at(quoted(fault.place(), file)));
    }
  }

  private static Reading read(Source source, List<Kind> kinds) {
    Kind kind = kindOf(source, kinds);
    Reading reading;
    try {
      reading = read(source, kind);
    } catch (InputException e) {
      boolean isNamed =
          e.diagnostics().stream()
              .anyMatch(
                  fault ->
                      fault.code().equals(WrongMachine.CODE)
                          || fault.code().equals(WrongMachine.NOT_RIGHT_LINEAR)
                          || fault.severity() == Severity.REVIEW);
      throw isNamed ? e : otherMachine(source, kind, kinds).orElse(e);
    }
    // XML names its own type, so it needs no second parse.
    if (reading.diagnostics().isEmpty() || (source.isXml() && reading.unexplained().isEmpty())) {
      return reading;
    }
    boolean mayHaveOtherParts =
        !reading.unexplained().isEmpty() && reading.answer().drawn().isPresent();
    Optional<InputException> other =
        mayHaveOtherParts ? otherMachine(source, kind, kinds) : otherKind(source, kind, kinds);
    if (other.isPresent()) {
      throw other.get();
    }
    return reading;
  }

  private static Reading read(Source source, Kind kind) {
    for (AnswerFormat format : kind.formats(source)) {
      if (format.recognises(source)) {
        Answer answer = format.read(source);
        return source.reading(answer, format.name(), otherReadings(format, source));
      }
    }
    throw kind.unknownFormat();
  }

  /** The true cause of a fault may be that the file holds another machine altogether. */
  private static Optional<InputException> otherMachine(
      Source source, Kind asked, List<Kind> kinds) {
    // The first kind is the finite automata, of which alone these refusals speak.
    return otherKind(source, asked, kinds)
        .or(
            () ->
                asked == kinds.get(0) ? OtherMachines.withParts(source.prose()) : Optional.empty());
  }

  private static Optional<InputException> otherKind(Source source, Kind asked, List<Kind> kinds) {
    for (Kind kind : source.expected().kind() == null ? List.<Kind>of() : kinds) {
      try {
        if (kind != asked && kind.claims(source.alone())) {
          String noun = read(source.alone(), kind).answer().noun();
          return Optional.of(
              asked == kinds.get(0)
                  ? WrongMachine.named(
                      "a " + noun,
                      "Hand in a DFA or an NFA, which has accepting states, and no output or"
                          + " stack.")
                  : WrongMachine.named(
                      "a " + noun,
                      Objects.requireNonNull(source.expected().kind()).phrase(),
                      "Check that this is the right file."));
        }
      } catch (InputException notThatEither) {
        continue;
      }
    }
    return Optional.empty();
  }

  /** Reads the file again for each doubt that it raised, and once for all of them together. */
  private static List<Reading.Other> otherReadings(AnswerFormat format, Source source) {
    List<Doubt> doubts = List.copyOf(source.doubts().keySet());
    List<List<Doubt>> choices = new ArrayList<>();
    doubts.forEach(doubt -> choices.add(List.of(doubt)));
    if (doubts.size() > 1) {
      choices.add(doubts);
    }
    List<Reading.Other> others = new ArrayList<>();
    for (List<Doubt> choice : choices) {
      try {
        Answer answer = format.read(source.again(choice));
        others.add(new Reading.Other(answer, Doubt.review(choice, source.doubts())));
      } catch (InputException meaningless) {
        // The file cannot be read that way, which settles the doubt.
        continue;
      }
    }
    return List.copyOf(others);
  }

  /** The exercise's kind; with none, the first that claims the file, and else the first of all. */
  private static Kind kindOf(Source source, List<Kind> kinds) {
    AnswerKind asked = source.expected().kind();
    for (Kind kind : kinds) {
      // A kind looks at a copy, so that what it notes on the way is not kept.
      if (asked == null
          ? kind.claims(source.again(List.of()))
          : kind.answerKinds().contains(asked)) {
        return kind;
      }
    }
    return kinds.get(0);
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

  /** With its line, unless its message has all of that. */
  private static Diagnostic marked(Diagnostic found, String file) {
    Place place = quoted(found.place(), file);
    return found.message().contains(place.source().strip()) ? found : found.at(place);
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
