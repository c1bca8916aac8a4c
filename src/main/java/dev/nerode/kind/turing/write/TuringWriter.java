package dev.nerode.kind.turing.write;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Reading;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.AnswerReader;
import dev.nerode.kind.Machine;
import dev.nerode.kind.turing.TuringAnswer;
import dev.nerode.kind.turing.TuringMachines;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.write.DotWriter;
import dev.nerode.syntax.write.Edge;
import dev.nerode.syntax.write.JflapXml;
import dev.nerode.syntax.write.StateLines;
import dev.nerode.syntax.write.TableWriter;
import dev.nerode.syntax.write.TikzWriter;
import dev.nerode.syntax.write.WritableNames;
import dev.nerode.text.Notation;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a Turing machine. Some symbols are signs in some formats, so each file is read back. */
public final class TuringWriter {
  private static final String SIGNS = ",;:|/()[]{}⟨⟩=→~!*& ";

  private final FileType type;
  private final TuringMachine machine;

  private TuringWriter(FileType type, TuringMachine given) {
    this.type = type;
    machine =
        new TuringMachine(
            WritableNames.states(
                given,
                name ->
                    type == FileType.YAML
                        || type == FileType.JFLAP
                        || WritableNames.isWord(name.replace('.', '_'))),
            singly(given),
            given.tapes(),
            given.rejecting(),
            given.tape());
  }

  /** The file, or an {@code InputException} if the format cannot hold the machine. */
  public static Machine.Written write(TuringMachine machine, FileType type) {
    TuringWriter writer = new TuringWriter(type, machine);
    String text = writer.text();
    if (!writer.readsBack(text)) {
      throw new InputException(
          "wrong-format",
          "A ."
              + type.extension()
              + " file cannot hold this Turing machine: some of it would be misread. "
              + (type == FileType.YAML ? "Give it other tape symbols." : "End the name in .yaml."));
    }
    return new Machine.Written(text, type == FileType.JFLAP ? writer.lostInJflap() : List.of());
  }

  /** A transition for each symbol of a list, with the symbol that it writes spelled out. */
  private static List<Transition> singly(TuringMachine machine) {
    List<Transition> all = new ArrayList<>();
    for (Transition transition : machine.transitions()) {
      List<List<Action>> cases = List.of(List.of());
      for (Action action : transition.actions()) {
        List<Action> each =
            action.otherwise()
                ? List.of(action)
                : action.symbols().stream()
                    .map(
                        read ->
                            Action.of(
                                read,
                                Objects.requireNonNullElse(action.write(), read),
                                action.move()))
                    .toList();
        Sketch.requireAtMost(
            Sketch.MAX_TRANSITIONS, all.size() + cases.size() * each.size(), "transitions");
        cases =
            cases.stream()
                .flatMap(
                    head ->
                        each.stream()
                            .map(it -> Stream.concat(head.stream(), Stream.of(it)).toList()))
                .toList();
      }
      cases.forEach(
          actions -> all.add(new Transition(transition.from(), actions, transition.to())));
    }
    return all;
  }

  private String text() {
    return switch (type) {
      case YAML -> yaml();
      case JFLAP -> jflap();
      case TABLE -> StateLines.typed(machine) + declarations("") + "\n" + rules();
      case MARKDOWN, CSV, TSV ->
          new TableWriter(StateLines.typed(machine) + declarations("") + "\n", rows()).write(type);
      case DOT -> declarations("// ") + DotWriter.write(machine, edges(), Map.of());
      case TIKZ -> declarations("% ") + TikzWriter.write(machine, edges(), Map.of());
      case REGEX -> "";
    };
  }

  private boolean readsBack(String text) {
    try {
      Reading reading =
          AnswerReader.read(
              text.getBytes(StandardCharsets.UTF_8),
              new Expectation(TuringMachines.TURING, null, Map.of()),
              List.of(new TuringMachines()));
      return essence(((TuringAnswer) reading.answer()).machine()).equals(essence(machine));
    } catch (InputException misread) {
      return false;
    }
  }

  /** Its transitions and marks, by names. */
  private static Set<List<?>> essence(TuringMachine machine) {
    Set<List<?>> parts = new HashSet<>();
    singly(machine)
        .forEach(
            it -> parts.add(List.of(machine.name(it.from()), it.actions(), machine.name(it.to()))));
    machine.states().stream()
        .filter(it -> it.start() || it.accepting())
        .forEach(it -> parts.add(List.of(it.name(), it.start(), it.accepting())));
    return parts;
  }

  /** LaTeX has no □ without a package. */
  private String symbol(String symbol) {
    boolean isSign =
        type == FileType.YAML
            ? symbol.equals("~")
            : type != FileType.JFLAP && SIGNS.contains(symbol);
    return isSign
        ? "'" + symbol + "'"
        : type == FileType.TIKZ && symbol.equals(TuringMachine.BLANK) ? "⊔" : symbol;
  }

  private String read(Action action) {
    String listed = String.join(",", action.symbols().stream().map(this::symbol).toList());
    return !action.otherwise() ? listed : listed.isEmpty() ? "~" : "!" + listed;
  }

  private String written(Action action) {
    return action.write() == null ? "~" : symbol(action.write());
  }

  /** What is read, what is written and the moves, each with one member for each tape. */
  private List<String> columns(Transition transition, Function<List<String>, String> joined) {
    return Stream.<Function<Action, String>>of(
            this::read, this::written, action -> action.move().name())
        .map(part -> joined.apply(transition.actions().stream().map(part).toList()))
        .toList();
  }

  private String declarations(String lead) {
    List<String> rejecting = machine.rejecting().stream().map(machine::name).toList();
    List<String> lines = new ArrayList<>();
    if (!rejecting.isEmpty()) {
      lines.add(
          "Reject: "
              + (type == FileType.YAML ? WritableNames.list(rejecting) : Notation.set(rejecting)));
    }
    // A .tex file is plain ASCII.
    lines.add("Blank: " + (type == FileType.TIKZ ? "blank" : TuringMachine.BLANK));
    if (machine.tapes() > 1) {
      lines.add("Tapes: " + machine.tapes());
    }
    if (machine.tape() == Tape.ONE_WAY) {
      lines.add("Tape: one-way");
    }
    lines.replaceAll(
        line ->
            type == FileType.YAML
                ? Character.toLowerCase(line.charAt(0)) + line.substring(1)
                : line);
    return lead + String.join("\n" + lead, lines) + "\n";
  }

  private String rules() {
    StringBuilder rules = new StringBuilder();
    for (Transition it : machine.transitions()) {
      List<String> parts = columns(it, each -> String.join(", ", each));
      rules
          .append("δ(" + machine.name(it.from()) + ", " + parts.get(0) + ") = (")
          .append(String.join(", ", machine.name(it.to()), parts.get(1), parts.get(2)))
          .append(")\n");
    }
    return rules.toString();
  }

  private List<List<String>> rows() {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("state", "read", "write", "move", "next")));
    for (Transition it : machine.transitions()) {
      List<String> parts = columns(it, each -> String.join(", ", each));
      rows.add(
          List.of(
              machine.name(it.from()),
              parts.get(0),
              parts.get(1),
              parts.get(2),
              machine.name(it.to())));
    }
    return rows;
  }

  private List<Edge> edges() {
    List<Drawing.Arrow> arrows = new ArrayList<>();
    for (Transition it : machine.transitions()) {
      List<String> tapes =
          it.actions().stream()
              .map(action -> read(action) + " → " + written(action) + ", " + action.move())
              .toList();
      arrows.add(new Drawing.Arrow(it.from(), String.join(" | ", tapes), it.to()));
    }
    return Edge.of(Drawing.of(machine.states(), arrows), arrow -> true, Drawing.Arrow::label);
  }

  private String yaml() {
    StringBuilder yaml = new StringBuilder(StateLines.yaml(machine) + declarations(""));
    yaml.append(machine.transitions().isEmpty() ? "transitions: {}\n" : "transitions:\n");
    for (Transition it : machine.transitions()) {
      List<String> parts =
          columns(
              it,
              each ->
                  each.size() == 1 ? WritableNames.scalar(each.get(0)) : WritableNames.list(each));
      yaml.append("  - {from: " + WritableNames.scalar(machine.name(it.from())))
          .append(
              ", read: " + parts.get(0) + ", write: " + parts.get(1) + ", move: " + parts.get(2))
          .append(", to: " + WritableNames.scalar(machine.name(it.to())) + "}\n");
    }
    return yaml.toString();
  }

  private String jflap() {
    List<JflapXml.Transition> transitions = new ArrayList<>();
    for (Transition it : machine.transitions()) {
      List<Map.Entry<String, String>> slots = new ArrayList<>();
      for (Action action : it.actions()) {
        String tape = machine.tapes() == 1 ? "" : " tape=\"" + (slots.size() / 3 + 1) + "\"";
        slots.add(
            Map.entry("read" + tape, read(action).equals(TuringMachine.BLANK) ? "" : read(action)));
        slots.add(Map.entry("write" + tape, written(action).replace(TuringMachine.BLANK, "")));
        slots.add(Map.entry("move" + tape, action.move().name()));
      }
      transitions.add(new JflapXml.Transition(it.from(), it.to(), slots));
    }
    return JflapXml.machine(
        "turing",
        machine,
        transitions,
        machine.tapes() == 1 ? Map.of() : Map.of("tapes", Integer.toString(machine.tapes())));
  }

  private List<Diagnostic> lostInJflap() {
    List<Action> actions =
        machine.transitions().stream().flatMap(it -> it.actions().stream()).toList();
    if (actions.stream()
        .flatMap(it -> Stream.concat(it.symbols().stream(), Stream.of(written(it))))
        .anyMatch(symbol -> symbol.length() > 1)) {
      throw new InputException(
          "wrong-format", "JFLAP's tape symbols have one character each. End the name in .yaml.");
    }
    List<String> lost = new ArrayList<>();
    if (machine.tape() == Tape.ONE_WAY) {
      lost.add("JFLAP's tape is infinite both ways, so the machine may run otherwise there.");
    }
    if (actions.stream()
        .anyMatch(it -> it.otherwise() && it.symbols().size() > (machine.tapes() == 1 ? 1 : 0))) {
      lost.add(
          "JFLAP follows a ! only before one symbol, and on one tape, so the machine may run"
              + " otherwise there.");
    }
    if (machine.transitions().stream()
        .anyMatch(it -> machine.rejecting().contains(it.from()) && it.from() != it.to())) {
      lost.add("JFLAP has no rejecting states, and follows the transitions that leave one.");
    }
    return lost.stream().map(message -> Diagnostic.warning("jflap-differs", message)).toList();
  }
}
