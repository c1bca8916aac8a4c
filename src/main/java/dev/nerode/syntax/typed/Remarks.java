package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads what a typed file says of its states in words, and calls a person where that is unsure. */
public final class Remarks {
  private static final List<String> ACCEPTING =
      List.of("accept", "accepts", "accepting", "accepted", "acceptance", "final", "finals");
  private static final List<String> NEGATIONS = List.of("not", "non", "no", "never", "to");
  private static final List<String> EMPHASES =
      List.of("**", "__", "<b>", "<strong>", "<u>", "bf{", "\\bf", "\\boldsymbol", "\\underline");

  private final Source source;
  private final Sketch sketch;
  private final TypedNames names;

  public Remarks(Source source, Sketch sketch, TypedNames names) {
    this.source = source;
    this.sketch = sketch;
    this.names = names;
  }

  /**
   * Marks the states that sentences and five-tuples name, unless the marks so far say otherwise. A
   * line before {@code firstLine} that names no state is a title.
   */
  public void apply(int firstLine) {
    Set<String> starts = sketch.namesOf(Drawing.State::start);
    Set<String> accepting = sketch.namesOf(Drawing.State::accepting);
    for (Line line : source.lines()) {
      for (Declaration said : Caption.declarations(line.withoutComment())) {
        if (said.part() == Part.START || said.part() == Part.ACCEPT) {
          apply(said, said.part() == Part.START ? starts : accepting, line.number() < firstLine);
        }
      }
    }
  }

  private void apply(Declaration said, Set<String> marked, boolean mayBeTitle) {
    List<String> states = names.in(said.value());
    if (!states.stream().allMatch(sketch::has)) {
      if (!mayBeTitle || states.stream().anyMatch(sketch::has)) {
        source.report(unread(said.place()));
      }
    } else if (!marked.isEmpty() && !marked.containsAll(states)) {
      source.report(disagreement(said.place()));
    } else if (said.part() == Part.START) {
      states.forEach(state -> sketch.markStart(state, said.place()));
    } else {
      states.forEach(state -> sketch.markAccepting(state, said.place()));
    }
  }

  /** For a line that may be saying which states start or accept. */
  public static Diagnostic unread(Place place) {
    return Diagnostic.review(
            "unread-remark",
            "This line may say which states start or accept, but was not read. Write lines such as"
                + " 'Start: q0' and 'Accept: q1, q2'.")
        .at(place);
  }

  private static Diagnostic disagreement(Place place) {
    return Diagnostic.review(
            "unread-remark",
            "This line and the marks disagree on which states start or accept. The marks were"
                + " followed. Make them agree.")
        .at(place);
  }

  /** Calls a person if an unmarked row's note says "accepting", while other rows have marks. */
  public void checkNote(Line row, String state, Set<String> accepting) {
    List<String> words = new ArrayList<>(Caption.words(row.text().replace("n't", " not")));
    words.removeIf(word -> word.equalsIgnoreCase("state"));
    int last = words.size() - 1;
    if (last > 0
        && !accepting.contains(state)
        && ACCEPTING.contains(words.get(last).toLowerCase(Locale.ROOT))
        && !sketch.has(names.known(words.get(last)))
        && !NEGATIONS.contains(words.get(last - 1).toLowerCase(Locale.ROOT))) {
      source.report(disagreement(Place.line(row.number())));
    }
  }

  /** Calls a person if a name in a rule has a mark that the declarations do not bear out. */
  public void checkMarks(Map<String, Place> typedNames) {
    Set<String> starts = sketch.namesOf(Drawing.State::start);
    Set<String> accepting = sketch.namesOf(Drawing.State::accepting);
    typedNames.forEach(
        (typed, place) -> {
          MarkedName marked = MarkedName.of(typed);
          String state = names.known(typed);
          if ((marked.start() && !starts.contains(state))
              || (marked.accepting() && !accepting.contains(state))) {
            source.report(unread(place));
          }
        });
  }

  /**
   * Warns if no state accepts, and calls a person if the file seems to give accepting states in a
   * comment, a note, a title or bold type.
   */
  public void expectAccepting(List<Line> rows, String howToMark) {
    boolean declared =
        Declarations.in(source.lines()).stream()
            .anyMatch(
                said -> said.part() == Part.ACCEPT && NameSets.members(said.value()).isEmpty());
    Optional<Line> hint =
        declared || !sketch.namesOf(Drawing.State::accepting).isEmpty()
            ? Optional.empty()
            : Line.allOf(source.text()).stream()
                .filter(this::speaksOfAccepting)
                .findFirst()
                .or(() -> rows.stream().filter(Remarks::isEmphasised).findFirst());
    if (hint.isEmpty()) {
      sketch.expectAccepting(howToMark);
    } else {
      source.report(
          Diagnostic.review(
                  "unread-accepting",
                  "No state is marked as accepting, but this line may give one in words or in bold"
                      + " type. "
                      + howToMark)
              .at(Place.line(hint.get().number())));
    }
  }

  /** "Final exam" and "accepts words that end in b" do not, as they speak of no state. */
  private boolean speaksOfAccepting(Line line) {
    List<String> words = Caption.words(line.text().replace("A DFA", ""));
    String text = line.text().toLowerCase(Locale.ROOT);
    boolean accepting =
        Stream.of("accept", "final", "end state", "goal", "terminal", "circle")
                .anyMatch(text::contains)
            || text.replace(" ", "").contains("f={")
            || (words.contains("F") && !sketch.has("F"));
    boolean isHeading = source.table().filter(table -> table.hasAcceptingColumn(line)).isPresent();
    return accepting
        && !isHeading
        && (text.contains("state")
            || words.stream().anyMatch(word -> !word.equals("a") && sketch.has(names.known(word)))
            || (words.contains("a") && sketch.has("a")))
        && !Caption.isGenericTuple(line);
  }

  private static boolean isEmphasised(Line row) {
    return EMPHASES.stream().anyMatch(row.text()::contains);
  }
}
