package dev.nerode.cli.regular;

import dev.nerode.cli.terminal.Console;
import dev.nerode.diagnostic.InputException;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.report.Output;
import dev.nerode.syntax.jvm.InputFiles;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Asks a person at a terminal for an automaton, piece by piece, and again after a typo. */
final class Dialogue {
  /** A reply that cannot be used; its message says why. */
  private static final class Typo extends RuntimeException {
    private static final long serialVersionUID = 1;

    Typo(String message) {
      super(message);
    }
  }

  private final Console console;

  private Dialogue(Console console) {
    this.console = console;
  }

  /** Holds the dialogue on standard error, which leaves standard output to the result. */
  static FiniteAutomaton ask(Console console) {
    return new Dialogue(console).automaton();
  }

  private FiniteAutomaton automaton() {
    console.err().line("Type the automaton. Separate names by spaces or commas; Ctrl-C gives up.");
    List<String> names = ask("States (as in q0 q1 q2): ", Dialogue::stateNames);
    List<String> labels = ask("Symbols (as in 0 1; add eps for ε-moves): ", Dialogue::labels);
    List<Integer> starts =
        ask(
            "Start state [" + names.get(0) + "]: ",
            reply -> {
              List<Integer> chosen = states(reply, names);
              return chosen.isEmpty() ? List.of(0) : chosen;
            });
    List<Integer> accepting = ask("Accepting states: ", reply -> states(reply, names));
    console.err().line("Now the table. Give each cell's states, or nothing if it has none.");
    List<Drawing.State> states = new ArrayList<>();
    List<Drawing.Arrow> arrows = new ArrayList<>();
    for (int state = 0; state < names.size(); state++) {
      states.add(
          new Drawing.State(names.get(state), starts.contains(state), accepting.contains(state)));
      for (String label : labels) {
        for (int target :
            ask(
                "  δ(" + names.get(state) + ", " + Notation.word(label) + ") = ",
                reply -> states(reply, names))) {
          arrows.add(new Drawing.Arrow(state, label, target));
        }
      }
    }
    console.err().line();
    console.err().flush();
    return new FiniteAutomaton(Alphabet.of(String.join("", labels)), states, arrows);
  }

  private <T> T ask(String question, Function<String, T> reader) {
    while (true) {
      console.err().text(question).flush();
      try {
        return reader.apply(nextLine());
      } catch (Typo typo) {
        console.err().text("  " + typo.getMessage(), Output.Style.WARNING).line();
      }
    }
  }

  /** Reads no further than the line's end, as a second dialogue may follow. */
  private String nextLine() {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      int next = console.in().read();
      for (; next >= 0 && next != '\n'; next = console.in().read()) {
        line.write(next);
      }
      if (next >= 0 || line.size() > 0) {
        return line.toString(StandardCharsets.UTF_8);
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot-read",
          "The terminal cannot be read: " + InputFiles.cause(e) + ". Name a file instead.");
    }
    console.err().line();
    throw new InputException(
        "unfinished", "The input ended before the automaton was complete. Run the command again.");
  }

  private static List<String> items(String reply) {
    return Arrays.stream(reply.split("[\\s,{}]+")).filter(item -> !item.isEmpty()).toList();
  }

  private static List<String> stateNames(String reply) {
    List<String> names = items(reply);
    if (names.isEmpty()) {
      throw new Typo("Name at least one state.");
    }
    return distinct(names);
  }

  private static List<String> labels(String reply) {
    List<String> labels =
        items(reply).stream()
            .map(item -> Notation.EMPTY_WORD_SPELLINGS.contains(item) ? "" : item)
            .toList();
    for (String label : labels) {
      if (label.codePointCount(0, label.length()) > 1) {
        throw new Typo(
            "A symbol is one character, and '"
                + label
                + "' is more. Put spaces between the symbols.");
      }
    }
    if (labels.isEmpty()) {
      throw new Typo("Name at least one symbol.");
    }
    return distinct(labels);
  }

  private static List<String> distinct(List<String> items) {
    Set<String> seen = new HashSet<>();
    for (String item : items) {
      if (!seen.add(item)) {
        throw new Typo("'" + Notation.word(item) + "' is there twice. Give each once.");
      }
    }
    return items;
  }

  private static List<Integer> states(String reply, List<String> names) {
    List<Integer> states = new ArrayList<>();
    for (String item : items(reply)) {
      if (names.contains(item)) {
        states.add(names.indexOf(item));
      } else if (!List.of("-", "none").contains(item)
          && !Notation.EMPTY_SET_SPELLINGS.contains(item)) {
        throw new Typo(
            "There is no state '" + item + "'. Choose from " + English.some(names, 12) + ".");
      }
    }
    return states;
  }
}
