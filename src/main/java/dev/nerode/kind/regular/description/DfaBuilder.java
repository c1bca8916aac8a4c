package dev.nerode.kind.regular.description;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.Product;
import dev.nerode.kind.regular.description.Description.AllOf;
import dev.nerode.kind.regular.description.Description.Anchor;
import dev.nerode.kind.regular.description.Description.AnyOf;
import dev.nerode.kind.regular.description.Description.Automaton;
import dev.nerode.kind.regular.description.Description.Concatenation;
import dev.nerode.kind.regular.description.Description.Count;
import dev.nerode.kind.regular.description.Description.Expression;
import dev.nerode.kind.regular.description.Description.Length;
import dev.nerode.kind.regular.description.Description.Not;
import dev.nerode.kind.regular.description.Description.Reverse;
import dev.nerode.kind.regular.description.Description.Star;
import dev.nerode.kind.regular.description.Description.Subsequence;
import dev.nerode.kind.regular.description.Description.Substring;
import dev.nerode.kind.regular.description.Description.SymbolAt;
import dev.nerode.kind.regular.description.Description.Value;
import dev.nerode.kind.regular.description.Description.WordList;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;

/** Builds the minimal DFA of a description. */
final class DfaBuilder {
  private static final int STEPS_PER_STATE = 64;
  private static final int STEPS_PER_TRANSITION = 8;

  private final Alphabet alphabet;
  private final Budget budget;

  DfaBuilder(Alphabet alphabet, Budget budget) {
    this.alphabet = alphabet;
    this.budget = budget;
  }

  Dfa minimal(Description description) {
    if (description instanceof Substring substring) {
      return substring(substring);
    } else if (description instanceof Subsequence subsequence) {
      return subsequence(subsequence.word());
    } else if (description instanceof Count count) {
      return count(count.word(), count.quantity());
    } else if (description instanceof Length length) {
      Quantity quantity = length.quantity();
      return table(quantity.classes(), (seen, symbol) -> quantity.increment(seen), quantity::holds);
    } else if (description instanceof SymbolAt at) {
      return symbolAt(at);
    } else if (description instanceof Value value) {
      return value(value);
    } else if (description instanceof WordList list) {
      return Nfa.ofWords(alphabet, list.words()).minimalDfa(budget);
    } else if (description instanceof AllOf all) {
      return combined(all.parts(), Product.INTERSECTION);
    } else if (description instanceof AnyOf any) {
      return combined(any.parts(), Product.UNION);
    } else if (description instanceof Not not) {
      return minimal(not.part()).complement();
    } else if (description instanceof Concatenation concatenation) {
      return concatenated(concatenation.parts());
    } else if (description instanceof Star star) {
      Nfa.Builder nfa = new Nfa.Builder(alphabet).addStates(1).start(0).accept(0);
      return nfa.addCopy(0, minimal(star.part()).toNfa(), 0).build().minimalDfa(budget);
    } else if (description instanceof Reverse reverse) {
      return minimal(reverse.part()).toNfa().reversed().minimalDfa(budget);
    } else if (description instanceof Expression expression) {
      return Thompson.of(expression.regex(), alphabet).nfa().minimalDfa(budget);
    }
    return ((Automaton) description).drawing().toNfa(alphabet).minimalDfa(budget);
  }

  private Dfa combined(List<Description> parts, Product product) {
    Dfa result = Dfa.constant(alphabet, product == Product.INTERSECTION);
    for (Description part : parts) {
      result = Hopcroft.minimise(product.of(result, minimal(part), budget));
    }
    return result;
  }

  /** Minimises after each part, so that no subset holds states of more than two automata. */
  private Dfa concatenated(List<Description> parts) {
    Dfa result = minimal(parts.get(0));
    for (Description part : parts.subList(1, parts.size())) {
      Nfa.Builder nfa = new Nfa.Builder(alphabet).addStates(3).start(0).accept(2);
      nfa.addCopy(0, result.toNfa(), 1).addCopy(1, minimal(part).toNfa(), 2);
      result = nfa.build().minimalDfa(budget);
    }
    return result;
  }

  /** A state is how many of the word's symbols have been found, each as early as possible. */
  private Dfa subsequence(String word) {
    int[] wanted = alphabet.split(word).stream().mapToInt(alphabet::indexOf).toArray();
    return table(
        wanted.length + 1L,
        (found, symbol) -> found < wanted.length && symbol == wanted[found] ? found + 1 : found,
        found -> found == wanted.length);
  }

  private Dfa substring(Substring substring) {
    Nfa.Builder nfa =
        new Nfa.Builder(alphabet).addStates(2).start(0).accept(1).addPath(0, substring.word(), 1);
    for (int symbol = 0; symbol < alphabet.size(); symbol++) {
      if (substring.anchor() != Anchor.START) {
        nfa.addEdge(0, symbol, 0);
      }
      if (substring.anchor() != Anchor.END) {
        nfa.addEdge(1, symbol, 1);
      }
    }
    return nfa.build().minimalDfa(budget);
  }

  /** Pairs the count so far with a DFA that accepts at the end of each occurrence. */
  private Dfa count(String word, Quantity quantity) {
    Dfa ends = substring(new Substring(Anchor.END, word));
    int size = ends.size();
    return table(
        quantity.classes() * size,
        (state, symbol) -> {
          int next = ends.next(state % size, symbol);
          return (ends.isAccepting(next) ? quantity.increment(state / size) : state / size) * size
              + next;
        },
        state -> quantity.holds(state / size));
  }

  private Dfa symbolAt(SymbolAt at) {
    int wanted = alphabet.indexOf(at.symbol());
    int yes = at.position();
    int no = yes + 1;
    Dfa fromStart =
        table(
            yes + 2L,
            (read, symbol) ->
                read >= yes ? read : read < yes - 1 || symbol == wanted ? read + 1 : no,
            state -> state == yes);
    return at.fromEnd() ? fromStart.toNfa().reversed().minimalDfa(budget) : fromStart;
  }

  private Dfa value(Value value) {
    int noNumeral = value.modulus();
    return table(
        noNumeral + 1L,
        (remainder, symbol) -> {
          int digit = Character.digit(alphabet.symbol(symbol).codePointAt(0), value.base());
          return remainder == noNumeral || digit < 0
              ? noNumeral
              : (remainder * value.base() + digit) % value.modulus();
        },
        remainder -> remainder == value.remainder());
  }

  private Dfa table(long size, IntBinaryOperator next, IntPredicate accepts) {
    budget.spend(size * (STEPS_PER_STATE + STEPS_PER_TRANSITION * alphabet.size()));
    return Hopcroft.minimise(Dfa.of(alphabet, (int) size, next, accepts));
  }
}
