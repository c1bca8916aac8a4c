package dev.nerode.syntax.tool;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Coordinates;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.tree.Element;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A JFLAP file of any type: the {@code .jff} of JFLAP 4, 6 and 7, or the {@code .jflap} of JFLAP 8,
 * which nests {@code <structure type="…">} elements.
 */
public final class JflapFile {
  private static final String HOW_TO_MARK_START =
      "In JFLAP, right-click the first state and tick Initial.";
  private static final List<String> WRAPPERS =
      List.of("editor_panel", "transition_graph", "block_tm_graph");

  /** What a file holds, by its name in either version. */
  public enum Type {
    FINITE(WrongMachine.FINITE, "fa", "fsa"),
    EXPRESSION("a regular expression", "re", "regex"),
    GRAMMAR("a grammar", "grammar"),
    PUSHDOWN(WrongMachine.PUSHDOWN, "pda"),
    TURING(WrongMachine.TURING, "turing", "turingbb", "block_tm"),
    MEALY(WrongMachine.MEALY, "mealy", "mealy_machine"),
    MOORE(WrongMachine.MOORE, "moore", "moore_machine"),
    L_SYSTEM("an L-system", "lsystem"),
    UNNAMED("a JFLAP file with no type", ""),
    OTHER("");

    private final String phrase;
    private final List<String> names;

    Type(String phrase, String... names) {
      this.phrase = phrase;
      this.names = List.of(names);
    }
  }

  private final Source source;
  private final Element root;
  private final Element model;

  private JflapFile(Source source) {
    this.source = source;
    root = source.xml();
    model =
        isVersion8()
            ? root.find(
                    element ->
                        element.name().equals("structure")
                            && !WRAPPERS.contains(element.attribute("type")))
                .orElse(root)
            : root.child("automaton").orElse(root);
  }

  /** The file, if the source is one. */
  public static Optional<JflapFile> in(Source source) {
    return source.isXml() && source.xml().name().equals("structure")
        ? Optional.of(new JflapFile(source))
        : Optional.empty();
  }

  /** Either version as a format, for the kind that makes this of a file. */
  public static List<AnswerFormat> formats(Function<JflapFile, Answer> machine) {
    record Version(String name, boolean isEight, Function<JflapFile, Answer> reader)
        implements AnswerFormat {
      @Override
      public boolean recognises(Source source) {
        return in(source).filter(file -> file.isVersion8() == isEight).isPresent();
      }

      @Override
      public Answer read(Source source) {
        return reader.apply(new JflapFile(source));
      }
    }
    return List.of(new Version("JFLAP", false, machine), new Version("JFLAP 8", true, machine));
  }

  public Source source() {
    return source;
  }

  public boolean isVersion8() {
    return !root.attribute("type").isEmpty();
  }

  /** What the file says that it holds. Only a Turing machine has blocks. */
  public Type type() {
    Type named =
        Stream.of(Type.values())
            .filter(type -> type.names.contains(typeName()))
            .findFirst()
            .orElse(Type.OTHER);
    return named == Type.FINITE && model.child("block").isPresent() ? Type.TURING : named;
  }

  private String typeName() {
    return isVersion8() ? model.attribute("type") : root.textOf("type").strip();
  }

  /**
   * Names what the file holds in place of the wanted type, which JFLAP's menu calls {@code item}.
   */
  public InputException refusal(Type wanted, String item) {
    String held =
        type() == Type.OTHER
            ? "a JFLAP file of the type '" + Notation.shortened(typeName()) + "'"
            : type().phrase;
    return WrongMachine.named(held, wanted.phrase, "In JFLAP, choose File > New > " + item + ".");
  }

  /** The symbols that we list in a file of our own writing, where one could be taken for a sign. */
  public Alphabet declared() {
    String names = Notation.singleSpaced(root.textOf("symbols"));
    return names.isEmpty()
        ? Alphabet.of(root.textOf("alphabet"))
        : Alphabet.of(List.of(names.split(" ")));
  }

  /** In JFLAP 8, the members of the part with this type, such as "production_set". */
  public List<Element> part(String type) {
    return model.children().stream()
        .filter(child -> child.attribute("type").equals(type))
        .flatMap(child -> child.children().stream())
        .toList();
  }

  /** In JFLAP 8, the text of a part with one member. */
  public String value(String type) {
    return part(type).stream().findFirst().map(Element::text).orElse(model.textOf(type)).strip();
  }

  /** In JFLAP 8, the id of the state under a tag such as "from". */
  public static String stateId(Element owner, String tag) {
    return owner.child(tag).map(JflapFile::id).orElse("");
  }

  /** The states and arrows, with the slots that a kind finds in each transition's element. */
  public Sketch sketch(Function<Element, List<String>> slots) {
    if (!isVersion8()) {
      return sketch(model, slots);
    }
    Sketch sketch = new Sketch(source);
    sketch.labelsAreLiteral();
    addStatesOfVersion8(sketch);
    for (Element arrow : part("transition_set")) {
      sketch.addArrow(
          stateId(arrow, "from"), slots.apply(arrow), stateId(arrow, "to"), arrow.place());
    }
    return sketch.finish(HOW_TO_MARK_START);
  }

  /** Before JFLAP 8, the same for the {@link #model} or a building block. */
  public Sketch sketch(Element body, Function<Element, List<String>> slots) {
    Sketch sketch = new Sketch(source);
    sketch.labelsAreLiteral();
    declared().symbols().forEach(sketch::declareSymbol);
    states(body).forEach(state -> addState(state, sketch));
    for (Element arrow : body.all("transition")) {
      sketch.addArrow(
          arrow.textOf("from").strip(),
          slots.apply(arrow),
          arrow.textOf("to").strip(),
          arrow.place());
    }
    return sketch.finish(HOW_TO_MARK_START);
  }

  /** JFLAP 7.0 writes every state of a Turing machine as a block. */
  public static List<Element> states(Element body) {
    return body.children().stream()
        .filter(child -> child.name().equals("state") || child.name().equals("block"))
        .toList();
  }

  /** The element that holds the machine. */
  public Element model() {
    return model;
  }

  private void addState(Element state, Sketch sketch) {
    String id = state.attribute("id").strip();
    sketch.addState(
        id,
        new Drawing.State(
            state.attribute("name").isBlank() ? "q" + id : state.attribute("name"),
            state.child("initial").isPresent(),
            state.child("final").isPresent(),
            point(state),
            state.textOf("label").strip(),
            type() == Type.MOORE ? state.textOf("output") : null),
        state.place());
  }

  private void addStatesOfVersion8(Sketch sketch) {
    for (Element state : part("state_set")) {
      String name = state.textOf("name").isBlank() ? "q" + id(state) : state.textOf("name");
      sketch.addState(id(state), new Drawing.State(name, false, false), state.place());
    }
    part("start_state").stream()
        .filter(state -> !id(state).isEmpty())
        .forEach(state -> sketch.markStart(id(state), state.place()));
    part("final_states").forEach(state -> sketch.markAccepting(id(state), state.place()));
    for (Element placed :
        root.find(element -> element.name().equals("state_point_map"))
            .map(Element::children)
            .orElse(List.of())) {
      String id = placed.textOf("state").strip();
      if (sketch.has(id)) {
        sketch.change(
            id, placed.place(), state -> state.at(point(placed.child("point").orElse(placed))));
      }
    }
  }

  private static String id(Element state) {
    return state.textOf("id").strip();
  }

  static Drawing.@Nullable Point point(Element element) {
    return Coordinates.of(element.textOf("x"), element.textOf("y"), 1, 1);
  }
}
