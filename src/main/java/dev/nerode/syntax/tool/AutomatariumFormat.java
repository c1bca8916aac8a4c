package dev.nerode.syntax.tool;

import dev.nerode.graph.Drawing.State;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A project that Automatarium exports. There an arrow reads any one of the characters and ranges in
 * its label, or after "!" any other symbol.
 */
public final class AutomatariumFormat implements DrawingFormat {
  /** The order of Automatarium's ranges. */
  private static final String RANGED =
      "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private static final int RANGE_LENGTH = "[a-z]".length();

  @Override
  public String name() {
    return "Automatarium";
  }

  @Override
  public boolean recognises(Source source) {
    JsonObject root = source.json();
    return root.has("states")
        && root.has("transitions")
        && (root.has("projectType")
            || (root.has("initialState")
                && root.node("config") instanceof Node.Mapping config
                && config.has("statePrefix")));
  }

  @Override
  public Sketch read(Source source) {
    JsonObject root = source.json();
    JsonObject config = root.object("config");
    requireFinite(root.has("projectType") ? root.text("projectType") : config.text("type"));
    Sketch sketch = new Sketch(source);
    String prefix = config.has("statePrefix") ? config.text("statePrefix") : "q";
    for (JsonObject state : root.objects("states")) {
      String id = state.text("id");
      String name = state.text("name").isBlank() ? prefix + id : state.text("name");
      sketch.addState(
          id,
          new State(name, false, state.flag("isFinal"), state.point("x", "y"), state.text("label")),
          state.place());
    }
    addTransitions(root.objects("transitions"), config.text("orOperator"), sketch);
    // Deleting the start state may leave its id behind.
    if (sketch.has(root.text("initialState"))) {
      sketch.markStart(root.text("initialState"), root.node("initialState").place());
    }
    return sketch.finish("In Automatarium, right-click the first state and set it as initial.");
  }

  private static void addTransitions(List<JsonObject> transitions, String or, Sketch sketch) {
    Alphabet alphabet = sketch.source().expected().alphabet();
    Set<String> universe = new LinkedHashSet<>();
    if (alphabet != null) {
      universe.addAll(alphabet.symbols());
    } else {
      transitions.forEach(arrow -> universe.addAll(listed(arrow.text("read"), or, null)));
    }
    for (JsonObject transition : transitions) {
      String read = transition.text("read").strip();
      Set<String> listed = listed(read, or, alphabet);
      List<String> symbols = new ArrayList<>(excludes(read) ? universe : listed);
      if (excludes(read)) {
        symbols.removeAll(listed);
      }
      if (read.indexOf('!', 1) > 0 || (excludes(read) && alphabet == null)) {
        String cause =
            read.indexOf('!', 1) < 0
                ? " was read as any other symbol in this file, as no alphabet is given."
                : " has a ! that does not come first, so what it leaves out is not clear.";
        sketch
            .source()
            .unexplained(
                "unclear-label",
                "The label " + Notation.quoted(read) + cause + " List its symbols.",
                transition.place());
      }
      for (String symbol : read.isEmpty() ? List.of("") : symbols) {
        sketch.addArrow(transition.text("from"), symbol, transition.text("to"), transition.place());
      }
    }
  }

  private static boolean excludes(String read) {
    return read.length() > 1 && read.startsWith("!");
  }

  /** The symbols that a label names. Signs between them count only if the alphabet has them. */
  private static Set<String> listed(String read, String or, @Nullable Alphabet alphabet) {
    Set<String> symbols = new LinkedHashSet<>();
    if (read.length() == 1 || (alphabet != null && alphabet.contains(read))) {
      return Set.of(read);
    }
    boolean bracketed = read.startsWith("!(") && read.endsWith(")") && read.length() > 3;
    String list =
        bracketed
            ? read.substring(2, read.length() - 1).replace("&", "")
            : read.substring(excludes(read) ? 1 : 0);
    for (int at = 0; at < list.length(); ) {
      String range = rangeAt(list, at);
      String symbol = Alphabet.text(list.codePointAt(at));
      boolean separates = symbol.isBlank() || ",!".contains(symbol) || symbol.equals(or);
      if (!range.isEmpty()) {
        symbols.addAll(Alphabet.of(range).symbols());
      } else if (!separates || (alphabet != null && alphabet.contains(symbol))) {
        symbols.add(symbol);
      }
      at += range.isEmpty() ? symbol.length() : RANGE_LENGTH;
    }
    return symbols;
  }

  /** The characters of a range such as [a-c] that starts here, or "". */
  private static String rangeAt(String list, int at) {
    if (!list.startsWith("[", at)
        || !list.startsWith("-", at + 2)
        || !list.startsWith("]", at + 4)) {
      return "";
    }
    int first = RANGED.indexOf(list.charAt(at + 1));
    int last = RANGED.indexOf(list.charAt(at + 3));
    return first < 0 || last < first ? "" : RANGED.substring(first, last + 1);
  }

  private static void requireFinite(String type) {
    if (!type.equals("FSA")) {
      throw WrongMachine.named(
          switch (type) {
            case "PDA" -> WrongMachine.PUSHDOWN;
            case "TM" -> WrongMachine.TURING;
            default -> "an Automatarium project of the type '" + Notation.shortened(type) + "'";
          },
          "In Automatarium, create a finite state automaton.");
    }
  }
}
