package dev.nerode.kind.regular.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Reading;
import dev.nerode.syntax.OtherMachines;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Labels that are no words over the alphabet: another machine's, or not understood. */
final class ForeignLabels {
  private final Source source;
  private final @Nullable Alphabet alphabet;
  private final boolean literal;

  /** With {@code literal}, the file's own tool reads its labels letter by letter. */
  ForeignLabels(Source source, boolean literal) {
    this.source = source;
    this.literal = literal;
    alphabet = source.expected().alphabet();
  }

  /**
   * Refuses a sketch whose labels are those of another machine. One label such as 0/1 is not
   * enough, as it may mean either symbol.
   */
  static void refuseOtherMachines(Sketch sketch) {
    Alphabet alphabet =
        Objects.requireNonNullElse(sketch.source().expected().alphabet(), sketch.declared());
    Map<String, List<Sketch.Labelled>> byMachine = new HashMap<>();
    for (Sketch.Labelled arrow : sketch.arrows()) {
      machineWith(arrow.slots().get(0), alphabet)
          .ifPresent(
              machine -> byMachine.computeIfAbsent(machine, key -> new ArrayList<>()).add(arrow));
    }
    long shown = byMachine.values().stream().mapToLong(List::size).sum();
    long labelled = sketch.labels().stream().filter(label -> !label.isBlank()).count();
    for (String machine : List.of(WrongMachine.TURING, WrongMachine.PUSHDOWN, WrongMachine.MEALY)) {
      List<Sketch.Labelled> arrows = byMachine.getOrDefault(machine, List.of());
      if (!arrows.isEmpty()
          && (machine.equals(WrongMachine.MEALY)
              ? shown == labelled && shown > 1
              : 2 * shown >= labelled)) {
        throw OtherMachines.refusal(machine, arrows.get(0).slots().get(0), arrows.get(0).place());
      }
    }
  }

  private static Optional<String> machineWith(String label, Alphabet alphabet) {
    return label.length() < 3
            || alphabet.spells(label)
            || (alphabet.hasNames()
                && label.chars().anyMatch(c -> "/;:|>→".indexOf(c) >= 0 && alphabet.uses(c)))
        ? Optional.empty()
        : OtherMachines.withLabel(
            label,
            symbol ->
                alphabet.size() == 0
                    ? symbol.length() == 1
                        && (Character.isDigit(symbol.charAt(0))
                            || Character.isLowerCase(symbol.charAt(0)))
                        && !Notation.meant(symbol, null).isEmpty()
                    : alphabet.contains(symbol));
  }

  /** Reports a label whose words have foreign symbols, and says whether it was understood. */
  boolean check(String typed, List<String> words, Place place) {
    // A misspelt name goes to a person when the answer is graded.
    if (alphabet == null || alphabet.hasNames()) {
      return true;
    }
    List<String> foreign = words.stream().filter(word -> !alphabet.spells(word)).toList();
    // JFLAP would run the drawing, and a key next to the right one is the student's mistake.
    boolean isSlip =
        literal
            && foreign.stream()
                .allMatch(word -> word.length() == 1 && Character.isLetterOrDigit(word.charAt(0)));
    if (foreign.isEmpty() || isSlip) {
      return true;
    }
    String cause =
        machineWith(typed, alphabet)
            .map(
                machine -> " looks like that of " + machine + ", and is no word over the alphabet ")
            .orElse(" is no word over the alphabet ");
    source.unexplained(
        new Reading.Unexplained(
            Diagnostic.warning(
                    "unexplained-label",
                    "The label "
                        + Notation.quoted(typed)
                        + cause
                        + alphabet
                        + ". Write the symbols that it stands for, with commas between them.")
                .at(place),
            literal));
    return false;
  }
}
