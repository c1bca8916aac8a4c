package dev.nerode.benchmark;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Examples;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.Peers;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.automata.SeparatingWord;
import dev.nerode.kind.regular.automata.SubsetConstruction;
import dk.brics.automaton.Automaton;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.fsa.NFAs;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The three algorithms behind a verdict, beside AutomataLib's and dk.brics's. */
public class AutomataBenchmark {
  /** The NFA of {@code (a|b)*a(a|b){16}}. */
  @State(Scope.Benchmark)
  public static class Exploding {
    final Nfa ours = Examples.aFollowedBy(16);
    final CompactNFA<Integer> automataLib = Peers.automataLib(ours);
  }

  /** A random DFA of 100,000 states. */
  @State(Scope.Benchmark)
  public static class Large {
    final Dfa ours = RandomAutomata.dfa(new Random(1), RandomAutomata.AB, 100_000);
    final CompactDFA<Integer> automataLib = Peers.automataLib(ours);
  }

  /** dk.brics minimises in place, so each call gets a new copy, made off the clock. */
  @State(Scope.Benchmark)
  public static class LargeCopy {
    Automaton brics;

    @Setup(Level.Invocation)
    public void copy(Large large) {
      brics = Peers.brics(large.ours);
    }
  }

  /** 10,000 random DFAs of 8 states, each followed by itself with one transition redrawn. */
  @State(Scope.Benchmark)
  public static class Pairs {
    final List<Dfa> ours = generate();
    final List<CompactDFA<Integer>> automataLib = ours.stream().map(Peers::automataLib).toList();
    final List<Automaton> brics = ours.stream().map(Peers::brics).toList();

    private static List<Dfa> generate() {
      Random random = new Random(1);
      return Stream.generate(() -> RandomAutomata.dfa(random, RandomAutomata.AB, 8))
          .limit(10_000)
          .flatMap(dfa -> Stream.of(dfa, RandomAutomata.redrawn(random, dfa)))
          .toList();
    }
  }

  @Benchmark
  public Object determiniseNerode(Exploding nfa) {
    return SubsetConstruction.of(nfa.ours, Budget.standard()).dfa();
  }

  @Benchmark
  public Object determiniseAutomataLib(Exploding nfa) {
    return NFAs.determinize(nfa.automataLib, nfa.automataLib.getInputAlphabet(), false, false);
  }

  @Benchmark
  public Object determiniseBrics(Exploding nfa) {
    Automaton automaton = Peers.brics(nfa.ours);
    automaton.determinize();
    return automaton;
  }

  @Benchmark
  public Object minimiseNerode(Large dfa) {
    return Hopcroft.minimise(dfa.ours);
  }

  @Benchmark
  public Object minimiseAutomataLib(Large dfa) {
    return HopcroftMinimizer.minimizeDFA(dfa.automataLib);
  }

  @Benchmark
  public Object minimiseBrics(LargeCopy dfa) {
    dfa.brics.minimize();
    return dfa.brics;
  }

  @Benchmark
  public void counterexampleNerode(Pairs pairs, Blackhole words) {
    for (int i = 0; i < pairs.ours.size(); i += 2) {
      words.consume(
          SeparatingWord.shortest(pairs.ours.get(i), pairs.ours.get(i + 1), Budget.standard()));
    }
  }

  @Benchmark
  public void counterexampleAutomataLib(Pairs pairs, Blackhole words) {
    for (int i = 0; i < pairs.automataLib.size(); i += 2) {
      CompactDFA<Integer> first = pairs.automataLib.get(i);
      words.consume(
          Automata.findShortestSeparatingWord(
              first, pairs.automataLib.get(i + 1), first.getInputAlphabet()));
    }
  }

  @Benchmark
  public void counterexampleBrics(Pairs pairs, Blackhole words) {
    for (int i = 0; i < pairs.brics.size(); i += 2) {
      words.consume(pairs.brics.get(i).minus(pairs.brics.get(i + 1)).getShortestExample(true));
      words.consume(pairs.brics.get(i + 1).minus(pairs.brics.get(i)).getShortestExample(true));
    }
  }
}
