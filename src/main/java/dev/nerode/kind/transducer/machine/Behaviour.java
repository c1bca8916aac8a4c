package dev.nerode.kind.transducer.machine;

import dev.nerode.budget.Budget;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Sha256;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a machine writes for each word, whatever its form. Each word's output extends that of its
 * prefixes, so two machines agree on all words exactly when their minimal Mealy tables are equal.
 *
 * @param table the minimal Mealy machine; its start is state 0
 * @param first what is written before the first symbol; null where that does not count
 */
public record Behaviour(Transducer table, @Nullable String first) {
  private static final int SHORT_DIGITS = 16;

  /** A pair of states that a word reaches, and the last step of the first such word. */
  private record Visit(int own, int other, int previous, String symbol) {}

  /**
   * The behaviour on an alphabet's words; {@code withFirst} counts a Moore machine's first output.
   */
  public static Behaviour of(
      Transducer machine, Alphabet alphabet, boolean withFirst, Budget budget) {
    return new Behaviour(
        new Minimiser(Conversions.toMealy(machine), alphabet, budget).result(),
        withFirst && machine.style() == Style.MOORE ? machine.outputOf(machine.start()) : null);
  }

  public Alphabet alphabet() {
    return table.alphabet();
  }

  /** This behaviour with its first output left aside. */
  public Behaviour withoutFirst() {
    return new Behaviour(table, null);
  }

  /** Whether the two agree on every word. */
  public boolean sameAs(Behaviour other) {
    return Objects.equals(first, other.first) && table.moves().equals(other.table.moves());
  }

  /** The output for a word; null if the run gets stuck. */
  public @Nullable String output(String word) {
    List<String> symbols = alphabet().split(word);
    List<Transducer.Move> path = table.path(symbols);
    List<String> outputs =
        new ArrayList<>(first == null || first.isEmpty() ? List.of() : List.of(first));
    outputs.addAll(table.outputs(path, false));
    return path.size() < symbols.size() ? null : alphabet().join(outputs);
  }

  /** Names the behaviour. Users store it in overrides, so what is hashed must never change. */
  public String fingerprint() {
    return "mealy:" + hash(first == null ? "" : "first " + first).substring(0, SHORT_DIGITS);
  }

  /** The SHA-256 of a salt and the table. Sealed packs hold it, so it must never change. */
  public String hash(String salt) {
    Sha256 hash = new Sha256();
    hash.add(salt);
    for (Transducer.Move move : table.moves()) {
      hash.add(move.from());
      hash.add(move.read());
      hash.add(move.to());
      hash.add(move.output());
    }
    return hash.finish();
  }

  /**
   * Up to {@code most} words on whose last step the two first differ: the shortest first, and then
   * in the alphabet's order. It walks the product breadth first, and keeps what it has found if the
   * steps run out.
   */
  public List<String> differences(Behaviour other, int most, Budget budget) {
    List<String> words =
        new ArrayList<>(Objects.equals(first, other.first) ? List.of() : List.of(""));
    Budget.attempt(() -> addDifferences(other, most, words, budget));
    return words;
  }

  private List<String> addDifferences(
      Behaviour other, int most, List<String> words, Budget budget) {
    List<Visit> queue = new ArrayList<>(List.of(new Visit(0, 0, -1, "")));
    Set<List<Integer>> seen = new HashSet<>(Set.of(List.of(0, 0)));
    for (int i = 0; i < queue.size() && words.size() < most; i++) {
      budget.spend(32L * alphabet().size());
      for (String symbol : alphabet().symbols()) {
        Transducer.Move own = table.move(queue.get(i).own(), symbol);
        Transducer.Move theirs = other.table.move(queue.get(i).other(), symbol);
        if (own != null && theirs != null && own.output().equals(theirs.output())) {
          if (seen.add(List.of(own.to(), theirs.to()))) {
            queue.add(new Visit(own.to(), theirs.to(), i, symbol));
          }
        } else if (words.size() < most) {
          String word = word(queue, i, symbol);
          // Both may be stuck, or a step may make up for a first output of another length.
          if (!Objects.equals(output(word), other.output(word))) {
            words.add(word);
          }
        }
      }
    }
    return words;
  }

  private String word(List<Visit> queue, int last, String symbol) {
    List<String> symbols = new ArrayList<>(List.of(symbol));
    for (int at = last; at > 0; at = queue.get(at).previous()) {
      symbols.add(queue.get(at).symbol());
    }
    Collections.reverse(symbols);
    return alphabet().join(symbols);
  }
}
