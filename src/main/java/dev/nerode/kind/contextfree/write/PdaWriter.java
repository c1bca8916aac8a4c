package dev.nerode.kind.contextfree.write;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.AnswerReader;
import dev.nerode.kind.Machine;
import dev.nerode.kind.contextfree.PushdownAnswer;
import dev.nerode.kind.contextfree.PushdownAutomata;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.pushdown.Move;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.syntax.write.DotWriter;
import dev.nerode.syntax.write.Edge;
import dev.nerode.syntax.write.JflapXml;
import dev.nerode.syntax.write.StateLines;
import dev.nerode.syntax.write.TableWriter;
import dev.nerode.syntax.write.TikzWriter;
import dev.nerode.syntax.write.WritableNames;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Writes a pushdown automaton. Only YAML quotes every sign, so the rest is read back to be sure.
 */
public final class PdaWriter {
  private static final String SPARE_SYMBOLS =
      "ABCDFGHIJKLMNOPQRSTUVWXY0123456789abcdfghijklmnopqrstuvwxy";

  private PdaWriter() {}

  /** The file, or an {@code InputException} if the format cannot hold the machine. */
  public static Machine.Written write(FileType type, Pda given) {
    Pda named =
        given.marked(
            WritableNames.states(
                given,
                name ->
                    type == FileType.YAML || type == FileType.JFLAP || WritableNames.isWord(name)));
    Pda machine = type == FileType.JFLAP ? forJflap(named) : named;
    List<Edge> edges = Edge.of(machine, arrow -> true, Drawing.Arrow::label);
    String text =
        switch (type) {
          case YAML -> yaml(machine);
          case JFLAP -> jflap(machine);
          case TABLE, MARKDOWN, CSV, TSV ->
              new TableWriter(StateLines.typed(machine) + declarations(machine, ""), rows(machine))
                  .write(type);
          case DOT -> declarations(machine, "// ") + DotWriter.write(machine, edges, Map.of());
          case TIKZ -> declarations(machine, "% ") + TikzWriter.write(machine, edges, Map.of());
          case REGEX -> "";
        };
    if (type != FileType.YAML && !readsBack(text, machine)) {
      throw new InputException(
          "wrong-format",
          "A ."
              + type.extension()
              + " file cannot hold this pushdown automaton: some of its symbols would be misread."
              + " End the name in .yaml.");
    }
    return new Machine.Written(
        text,
        type == FileType.JFLAP && machine.acceptance() == Acceptance.EMPTY_STACK
            ? List.of(
                Diagnostic.warning(
                    "accept-by",
                    "A JFLAP file does not say how a machine accepts. Choose 'Empty Stack' when"
                        + " JFLAP asks."))
            : List.of());
  }

  private static boolean readsBack(String text, Pda machine) {
    try {
      Expectation expected = new Expectation(PushdownAutomata.PDA, null, Map.of());
      Pda read =
          ((PushdownAnswer)
                  AnswerReader.read(
                          text.getBytes(StandardCharsets.UTF_8),
                          expected,
                          List.of(new PushdownAutomata()))
                      .answer())
              .machine();
      return essence(read).equals(essence(machine));
    } catch (InputException misread) {
      return false;
    }
  }

  /** All that decides its language but the way of accepting, by names. */
  private static Set<List<?>> essence(Pda machine) {
    Set<List<?>> parts = new HashSet<>(Set.of(machine.bottom()));
    for (Move move : machine.moves()) {
      parts.add(
          List.of(
              machine.name(move.from()),
              move.read(),
              move.pop(),
              move.push(),
              machine.name(move.to())));
    }
    machine.states().stream()
        .filter(it -> it.start() || it.accepting())
        .forEach(it -> parts.add(List.of(it.name(), it.start(), it.accepting())));
    return parts;
  }

  /** JFLAP's stack symbols are single characters, and its stack starts as Z. */
  private static Pda forJflap(Pda machine) {
    Map<String, String> renamed = new HashMap<>();
    machine.bottom().forEach(symbol -> renamed.put(symbol, "Z"));
    List<String> spare =
        new ArrayList<>(Alphabet.of(SPARE_SYMBOLS).without(machine.stackSymbols()).symbols());
    for (String symbol : machine.stackSymbols().symbols()) {
      if (!renamed.containsKey(symbol)
          && (Alphabet.isName(symbol) || symbol.equals("Z"))
          && !spare.isEmpty()) {
        renamed.put(symbol, spare.remove(0));
      }
    }
    UnaryOperator<List<String>> rename =
        symbols -> symbols.stream().map(it -> renamed.getOrDefault(it, it)).toList();
    boolean floorIsUnseen =
        machine.bottom().isEmpty() && machine.acceptance() == Acceptance.FINAL_STATE;
    return machine
        .with(
            machine.moves().stream()
                .map(
                    it ->
                        new Move(
                            it.from(),
                            it.read(),
                            rename.apply(it.pop()),
                            rename.apply(it.push()),
                            it.to()))
                .toList())
        .startingWith(floorIsUnseen ? List.of("Z") : rename.apply(machine.bottom()));
  }

  private static String jflap(Pda machine) {
    List<JflapXml.Transition> transitions = new ArrayList<>();
    for (Move move : machine.moves()) {
      transitions.add(
          new JflapXml.Transition(
              move.from(),
              move.to(),
              List.of(
                  Map.entry("read", String.join("", move.read())),
                  Map.entry("pop", String.join("", move.pop())),
                  Map.entry("push", String.join("", move.push())))));
    }
    return JflapXml.machine("pda", machine, transitions, Map.of());
  }

  private static String declarations(Pda machine, String lead) {
    String symbols =
        machine.stackSymbols().hasNames()
            ? lead + "Stack alphabet: " + machine.stackSymbols() + "\n"
            : "";
    String bottom =
        lead
            + "Bottom: "
            + (machine.bottom().isEmpty() ? "none" : Move.text(machine.bottom()))
            + "\n";
    return symbols
        + bottom
        + lead
        + "Accept by: "
        + English.keyword(machine.acceptance())
        + "\n"
        + (lead.isEmpty() ? "\n" : "");
  }

  /** A header, and a row for each transition. Marks stand on the states' names. */
  public static List<List<String>> rows(Pda machine) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("state", "read", "pop", "next", "push")));
    for (Move move : machine.moves()) {
      rows.add(
          List.of(
              marked(machine, move.from(), true),
              cell(move.read()),
              cell(move.pop()),
              marked(machine, move.to(), false),
              cell(move.push())));
    }
    return rows;
  }

  /**
   * A cell has no spaces where its symbols can be told apart without: one that is a name ends in a
   * digit.
   */
  private static String cell(List<String> symbols) {
    boolean isPlain =
        symbols.stream()
            .allMatch(symbol -> !Alphabet.isName(symbol) || symbol.matches("[A-Z][0-9]"));
    return isPlain ? Notation.word(String.join("", symbols)) : Move.text(symbols);
  }

  private static String marked(Pda machine, int index, boolean withStart) {
    Drawing.State state = machine.states().get(index);
    return (withStart && state.start() ? "→" : "") + (state.accepting() ? "*" : "") + state.name();
  }

  private static String yaml(Pda machine) {
    StringBuilder yaml = new StringBuilder();
    yaml.append(
            machine.symbols().hasNames()
                ? "alphabet: " + WritableNames.list(machine.symbols().symbols()) + "\n"
                : "")
        .append(StateLines.yaml(machine))
        .append("accept-by: " + English.keyword(machine.acceptance()) + "\n")
        .append("stack-alphabet: " + WritableNames.list(machine.stackSymbols().symbols()) + "\n")
        .append("bottom: " + WritableNames.list(machine.bottom()) + "\n")
        .append("transitions:" + (machine.moves().isEmpty() ? " {}" : "") + "\n");
    for (Move move : machine.moves()) {
      List<String> parts =
          List.of(
              machine.name(move.from()),
              Move.text(move.read()),
              Move.text(move.pop()),
              machine.name(move.to()),
              Move.text(move.push()));
      yaml.append("  - " + WritableNames.list(parts) + "\n");
    }
    return yaml.toString();
  }

  /** For programs. */
  public static Object json(Pda machine) {
    return Values.object(
        "states", StateLines.names(machine, state -> true),
        "start", StateLines.names(machine, Drawing.State::start),
        "accept", StateLines.names(machine, Drawing.State::accepting),
        "acceptBy", English.keyword(machine.acceptance()),
        "bottom", machine.bottom(),
        "transitions",
            machine.moves().stream()
                .map(
                    it ->
                        Values.object(
                            "from",
                            machine.name(it.from()),
                            "read",
                            it.read(),
                            "pop",
                            it.pop(),
                            "to",
                            machine.name(it.to()),
                            "push",
                            it.push()))
                .toList());
  }
}
