package dev.nerode.syntax.tool;

import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Part;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.stream.Stream;

/** The keys in a finite automaton's YAML or JSON that are none of its five parts. */
public final class OtherKeys {
  private static final List<String> HARMLESS =
      List.of(
          ("id date question exercise language regex note notes comments explanation meta metadata"
                  + " $schema tests testcases teststrings examples layout positions deterministic"
                  + " isdeterministic allowpartial")
              .split(" "));
  private static final List<String> TYPES = List.of("type", "kind", "machine", "automatontype");
  private static final String TRANSDUCER = "a Moore or Mealy machine";

  private OtherKeys() {}

  /** Refuses an automaton, or one of its transitions, that has the key of another machine. */
  public static void requireFinite(Node.Mapping fields) {
    for (Node.Entry entry : fields.entries()) {
      String machine = machineShown(entry);
      if (!machine.isEmpty()) {
        throw WrongMachine.named(
                machine,
                "The key " + Notation.quoted(entry.key()) + " shows that. Hand in a DFA or an NFA.")
            .map(fault -> fault.at(entry.place()));
      }
    }
  }

  /** Tells of a key that was not read, unless it cannot bear on the language. */
  public static void account(Node.Entry entry, Source source) {
    String key = Node.Mapping.folded(entry.key());
    if (!Part.isRemark(entry.key())
        && !HARMLESS.contains(key)
        && !TYPES.contains(key)
        && !isEmpty(entry.value())) {
      source.unexplained(
          "unknown-key",
          "The key "
              + Notation.quoted(entry.key())
              + " was not read. Say all that the automaton needs under start, accept and"
              + " transitions.",
          entry.place());
    }
  }

  /** The machine that has such an entry, or "". */
  private static String machineShown(Node.Entry entry) {
    String key = Node.Mapping.folded(entry.key());
    if (TYPES.contains(key) && entry.value() instanceof Node.Scalar type) {
      return machineCalled(Node.Mapping.folded(type.text()));
    } else if (key.equals("pop") || key.equals("push")) {
      return WrongMachine.PUSHDOWN;
    } else if (key.startsWith("tape")) {
      return WrongMachine.TURING;
    } else if (isEmpty(entry.value())) {
      return "";
    } else if (key.contains("stack")) {
      return WrongMachine.PUSHDOWN;
    } else if (key.startsWith("blank") || key.equals("write")) {
      return WrongMachine.TURING;
    } else if (key.equals("gamma") || key.equals("γ")) {
      return WrongMachine.PUSHDOWN + " or " + WrongMachine.TURING;
    }
    return Stream.of("output", "outputs", "outputalphabet", "outputsymbols", "outputfunction")
            .anyMatch(key::equals)
        ? TRANSDUCER
        : "";
  }

  private static String machineCalled(String type) {
    if (List.of("pda", "dpda", "npda").contains(type) || type.startsWith("pushdown")) {
      return WrongMachine.PUSHDOWN;
    } else if (List.of("tm", "dtm", "ntm").contains(type) || type.startsWith("turing")) {
      return WrongMachine.TURING;
    }
    return type.startsWith("mealy")
        ? WrongMachine.MEALY
        : type.startsWith("moore") ? WrongMachine.MOORE : "";
  }

  private static boolean isEmpty(Node value) {
    return value instanceof Node.Mapping mapping
        ? mapping.entries().isEmpty()
        : value.asList().isEmpty();
  }
}
