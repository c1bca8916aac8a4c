package dev.nerode.kind.turing.check;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.grammar.Samples;
import dev.nerode.kind.turing.run.Outcome;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.kind.turing.run.Run;
import dev.nerode.kind.turing.run.Simulator;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What counts of a run. Its result is one of the constants, or {@link #OUTPUT} and the output.
 * Seals and fingerprints hash these texts, so they must never change.
 *
 * @param decides whether every branch must halt
 * @param output null where only acceptance counts
 * @param tape the index of the one with the output
 */
public record Goal(Alphabet alphabet, boolean decides, @Nullable Output output, int tape) {
  public static final String ACCEPT = "accept";

  /** It does not accept, whether or not it stops. */
  public static final String REJECT = "reject";

  /** It has to decide, and never stops. */
  public static final String ENDLESS = "endless";

  /** Its branches accept with different outputs. */
  public static final String SEVERAL = "several";

  public static final String OUTPUT = "=";

  private static final int LONGEST_KEPT = 500;

  /** Where an output is found. */
  public enum Output {
    /** As in JFLAP: from the head to the next blank. */
    HEAD,
    /** All that is on the tape, wherever the head is. */
    TAPE
  }

  /** To accept the right words, and nothing more. */
  public Goal recognising() {
    return new Goal(alphabet, false, null, 0);
  }

  /** With the output found elsewhere. */
  public Goal reading(Output other, int otherTape) {
    return new Goal(alphabet, false, other, otherTape);
  }

  /** Runs a coded word as far as this needs it, and pays for that. */
  public Outcome run(Simulator simulator, String word, int limit, Budget budget) {
    Outcome outcome = simulator.run(word, limit, decides || output != null);
    budget.spend(outcome.work());
    return outcome;
  }

  /** Null if the steps ran out before it was known. */
  public @Nullable String result(Program program, Outcome outcome) {
    if (decides && outcome.endless() != null) {
      return ENDLESS;
    } else if (output != null && outcome.accepts()) {
      List<String> outputs = outputs(program, outcome);
      return outputs.size() > 1 ? SEVERAL : outcome.isOpen() ? null : OUTPUT + outputs.get(0);
    }
    return outcome.isOpen() && (decides || !outcome.accepts())
        ? null
        : outcome.accepts() ? ACCEPT : REJECT;
  }

  /** Those of the branches that accept: the first, and any one other. */
  public List<String> outputs(Program program, Outcome outcome) {
    List<String> outputs = new ArrayList<>();
    for (Run run : outcome.runs()) {
      if (run.ending() == Run.Ending.ACCEPTS && outputs.size() < 2) {
        String text = output(program, run);
        if (!outputs.contains(text)) {
          outputs.add(text);
        }
      }
    }
    return outputs;
  }

  /** One cell that holds {@code 10} must not pass for two. */
  public String output(Program program, Run run) {
    List<String> cells =
        output == Output.TAPE
            ? run.last().content(tape, program.symbols())
            : run.last().fromHead(tape, program.symbols());
    if (!alphabet.hasNames() && program.symbols().hasNames()) {
      cells.replaceAll(cell -> Alphabet.isName(cell) ? "⟨" + cell + "⟩" : cell);
    }
    String text = alphabet.join(cells);
    // The outputs for a whole suite are kept, so a long one is known by its hash.
    return text.length() <= LONGEST_KEPT
        ? text
        : Notation.shortened(text) + " (" + Suite.hash("", List.of(text)) + ")";
  }

  /** A coded word as it is written. */
  public String spelt(String word) {
    return alphabet.join(Samples.spelt(word, alphabet));
  }

  public String coded(String word) {
    return Program.coded(alphabet.split(word), alphabet);
  }
}
