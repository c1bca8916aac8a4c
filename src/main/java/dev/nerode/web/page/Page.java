package dev.nerode.web.page;

import dev.nerode.grading.AnswerKind;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.web.check.Catalogue;
import dev.nerode.web.check.Statement;
import dev.nerode.web.editor.Editor;
import dev.nerode.web.editor.Pointer;
import dev.nerode.web.html.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The whole page: which exercise is open, and the work on each. */
public final class Page {
  /** The id of the open view's main heading. */
  static final String HEADING = "heading";

  /** The address of the list of exercises. */
  static final String HOME = "#/";

  /** The same list, at its download. */
  static final String HAND_IN = "#/hand-in";

  private static final String ALPHABET_KEY = "playground-alphabet";

  private final Host host;
  private final Jobs jobs;
  private final List<Workspace> works = new ArrayList<>();
  private @Nullable Catalogue catalogue;
  private @Nullable Workspace playground;
  private boolean broken;
  private String place = "";
  private String playgroundSymbols;

  /** Starts to load a pack. */
  public Page(Host host, String pack) {
    this.host = host;
    playgroundSymbols = host.recall(ALPHABET_KEY).orElse("0 1");
    jobs = new Jobs(host, pack, this::loaded);
  }

  /** Takes the worker's reply, or nothing if it failed. */
  public void receive(Optional<String> reply) {
    jobs.receive(reply);
  }

  /** Opens the exercise that a URL's fragment names, or else the list. */
  public void go(String fragment) {
    pointer().ifPresent(Pointer::cancel);
    place = fragment;
    host.focus(fragment.equals(HAND_IN) ? Overview.HAND_IN_CARD : HEADING);
  }

  /** Makes a file the answer to the open exercise. */
  public void open(String name, byte[] file) {
    current().ifPresent(work -> work.open(name, file));
  }

  /** Takes over what the student has done in another tab. */
  public void recall() {
    all().forEach(Workspace::recall);
  }

  /** The editor of the open exercise. */
  public Optional<Editor> editor() {
    return current().map(Workspace::editor);
  }

  /** The pointer on the open exercise's canvas. */
  public Optional<Pointer> pointer() {
    return current().map(Workspace::pointer);
  }

  /** The title of the browser's tab. */
  public String title() {
    String course = catalogue == null ? "Exercises" : catalogue.title();
    return current().map(work -> work.statement().title().replace("`", "") + " · ").orElse("")
        + course;
  }

  /** Keeps and checks whatever has changed, and gives the page as it is now. */
  public Html view() {
    if (catalogue == null) {
      return Html.of(
          "p.loading",
          broken
              ? "The exercises could not be loaded. Try another browser, or tell your teacher."
              : "Loading the exercises…");
    }
    all().forEach(Workspace::settle);
    Overview overview = new Overview(catalogue.title(), works, host);
    Optional<Workspace> open = current();
    Html main =
        Html.of(
                "main",
                open.map(work -> new ExerciseView(work, this, host).html())
                    .orElseGet(overview::html))
            .with("data-key", place);
    return Html.nothing()
        .add(
            overview.header(open.isPresent(), playground),
            Html.of(
                    "p.refusal",
                    all().anyMatch(Workspace::isUnsaved)
                        ? "This browser does not keep your work. Download it before you close the"
                            + " page."
                        : "")
                .with("role", "alert"),
            Html.of("div.columns", open.map(overview::menu).orElseGet(Html::nothing), main));
  }

  boolean hasPlayground() {
    return playground != null;
  }

  /** The first exercise after this one that is not solved, going round to the beginning. */
  Optional<Workspace> nextUnsolved(Workspace work) {
    int index = works.indexOf(work);
    return IntStream.range(1, works.size())
        .mapToObj(ahead -> works.get((index + ahead) % works.size()))
        .filter(other -> !other.isSolved())
        .findFirst();
  }

  /** A word that is stepped through when it is pressed. */
  Html wordButton(Workspace work, String word) {
    String shown = Notation.shortened(Notation.word(word));
    return Html.button(
            ".word",
            () -> {
              work.editor().deselect();
              work.stepper().start(word);
              host.focus(Stepper.CARD);
            },
            Html.text(shown))
        .labelled(word.isEmpty() ? "Try ε, the empty word" : "Try " + shown);
  }

  Html alphabetField() {
    return Html.of(
        "label",
        Html.text("Alphabet "),
        Html.field("Alphabet", playgroundSymbols)
            .with("maxlength", "80")
            .on("input", this::useAlphabet));
  }

  static String address(Workspace work) {
    return "#" + work.statement().id();
  }

  static String kindName(AnswerKind kind) {
    return kind.name();
  }

  private void useAlphabet(String typed) {
    playgroundSymbols = typed;
    host.keep(ALPHABET_KEY, typed);
    if (playground != null) {
      playground.editor().use(playground.palette(playgroundAlphabet()));
    }
  }

  private Alphabet playgroundAlphabet() {
    return Alphabet.of(playgroundSymbols).without(Alphabet.of(" ,{}" + Notation.EMPTY_WORD));
  }

  private void loaded(Optional<String> reply) {
    broken = reply.isEmpty();
    catalogue = reply.map(Catalogue::decode).orElse(null);
    if (catalogue != null) {
      catalogue.statements().forEach(statement -> works.add(new Workspace(statement, host, jobs)));
      if (catalogue.playground()) {
        playground = new Workspace(Statement.playground(playgroundAlphabet()), host, jobs);
      }
    }
  }

  private Stream<Workspace> all() {
    return playground == null
        ? works.stream()
        : Stream.concat(works.stream(), Stream.of(playground));
  }

  private Optional<Workspace> current() {
    return all().filter(work -> address(work).equals(place)).findFirst();
  }
}
