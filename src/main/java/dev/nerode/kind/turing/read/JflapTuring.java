package dev.nerode.kind.turing.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.tool.JflapFile;
import dev.nerode.syntax.tree.Element;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The Turing machines of JFLAP 4 to 8. */
final class JflapTuring {
  /** A transition within one block, with the variable that takes each tape's symbol, or "". */
  record Move(List<Action> actions, List<String> variables, int to) {}

  /**
   * The whole machine, or what one building block holds.
   *
   * @param inner for each state that is a building block, its element
   */
  record Body(Sketch sketch, List<List<Move>> leaving, Map<Integer, Element> inner) {}

  private final JflapFile file;
  private final Fields fields = new Fields(Alphabet.EMPTY, true);
  private final int tapes;

  /** The elements that hold states, by their names. */
  private final Map<String, Element> blocks = new HashMap<>();

  private final Map<Element, Body> bodies = new IdentityHashMap<>();

  private JflapTuring(JflapFile file) {
    this.file = file;
    Element root = file.source().xml();
    String count = (file.isVersion8() ? file.model() : root).textOf("tapes").strip();
    tapes = count.isEmpty() ? 1 : count.length() == 1 ? Character.digit(count.charAt(0), 10) : 0;
    if (tapes < 1 || tapes > Fields.MOST_TAPES) {
      throw new InputException(
          "wrong-shape",
          "The file gives "
              + Notation.quoted(count)
              + " as its number of tapes, but JFLAP has 1 to 5. Save it again from JFLAP.");
    }
    List<Element> all = new ArrayList<>(root.children());
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
      if (!JflapFile.states(all.get(i)).isEmpty()) {
        blocks.putIfAbsent(all.get(i).name(), all.get(i));
      }
    }
  }

  static Answer read(JflapFile file) {
    if (file.type() != JflapFile.Type.TURING) {
      throw file.refusal(JflapFile.Type.TURING, "Turing Machine");
    } else if (file.model().attribute("type").equals("block_tm")) {
      throw new InputException(
          Diagnostic.review(
              "unread-blocks",
              "The building blocks of JFLAP 8 are not read. Hand in a machine with plain states, or"
                  + " use the blocks of JFLAP 7."));
    }
    JflapTuring reader = new JflapTuring(file);
    Body top = reader.body(file.model());
    List<Transition> transitions = new Blocks(top, reader::body).opened();
    return TuringBuilder.build(
        top.sketch(), transitions, reader.tapes, reader.fields, new TapeParts());
  }

  private Body body(Element element) {
    if (bodies.containsKey(element)) {
      return Objects.requireNonNull(bodies.get(element));
    }
    Sketch sketch =
        file.isVersion8() ? file.sketch(this::slots) : file.sketch(element, this::slots);
    Body body = new Body(sketch, new ArrayList<>(), new HashMap<>());
    sketch.states().forEach(state -> body.leaving().add(new ArrayList<>()));
    sketch.drawing(
        (from, slots, to, place) -> {
          if (from >= 0) {
            body.leaving().get(from).add(move(slots, to, place));
          }
          return List.of();
        });
    Map<String, Element> own = new HashMap<>();
    element.children().forEach(child -> own.putIfAbsent(child.name(), child));
    List<Element> states = JflapFile.states(element);
    for (int state = 0; state < states.size(); state++) {
      String tag = states.get(state).textOf("tag").strip();
      Element inner = own.containsKey(tag) ? own.get(tag) : blocks.get(tag);
      if (inner != null && !JflapFile.states(inner).isEmpty()) {
        body.inner().put(state, inner);
      }
    }
    bodies.put(element, body);
    return body;
  }

  /** Reading "a,b}w" keeps the symbol in w. */
  private Move move(List<String> slots, int to, Place place) {
    List<String> plain = new ArrayList<>(slots);
    List<String> variables = new ArrayList<>();
    for (int at = 0; at < slots.size(); at += 3) {
      String read = slots.get(at);
      int brace = read.length() - 2;
      boolean keeps =
          brace > 0
              && read.charAt(brace) == '}'
              && read.charAt(brace - 1) != ','
              && "!~".indexOf(read.charAt(0)) < 0;
      variables.add(keeps ? read.substring(brace + 1) : "");
      plain.set(at, keeps ? read.substring(0, brace) : read);
    }
    return new Move(fields.actions(plain, place), variables, to);
  }

  private List<String> slots(Element arrow) {
    boolean onlyReads = arrow.attribute("block").equals("true");
    List<String> slots = new ArrayList<>();
    for (int tape = 0; tape < tapes; tape++) {
      String read = field(arrow, "read", tape, TuringMachine.BLANK);
      slots.add(read.equals("!") ? read + TuringMachine.BLANK : read);
      slots.add(field(arrow, "write", tape, onlyReads ? "~" : TuringMachine.BLANK));
      slots.add(field(arrow, "move", tape, onlyReads ? "S" : "R"));
    }
    return slots;
  }

  private String field(Element arrow, String name, int tape, String ifEmpty) {
    if (file.isVersion8()) {
      String text = arrow.textOf(name + tape).strip();
      return text.isEmpty() || text.equals(file.value("blank_symbol")) ? ifEmpty : text;
    }
    String text = "";
    for (Element field : arrow.all(name)) {
      String number = field.attribute("tape").strip();
      int given = number.isEmpty() ? 1 : number.length() == 1 ? number.charAt(0) - '0' : 0;
      if (given < 1 || given > tapes) {
        throw new InputException(
            "wrong-shape",
            "This transition uses tape "
                + Notation.quoted(number)
                + ", but the machine has "
                + English.count(tapes, "tape")
                + ". Save it again from JFLAP.",
            field.place());
      }
      text = given == tape + 1 ? field.text() : text;
    }
    return text.isEmpty() ? ifEmpty : text;
  }
}
