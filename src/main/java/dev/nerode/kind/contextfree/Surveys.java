package dev.nerode.kind.contextfree;

import dev.nerode.budget.Budget;
import dev.nerode.kind.Machine;
import dev.nerode.kind.contextfree.grammar.Form;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Samples;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.kind.contextfree.language.Equivalence;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.language.Verdict;
import dev.nerode.kind.contextfree.pushdown.Move;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kind.contextfree.textbook.FirstFollow;
import dev.nerode.kind.contextfree.words.Ambiguity;
import dev.nerode.kind.contextfree.words.GrammarWords;
import dev.nerode.kind.contextfree.words.WordSets;
import dev.nerode.kind.contextfree.words.WordsByLength;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells of the language of an answer, and of two, with no exercise to hold them against. */
final class Surveys {
  private static final int LONGEST_COUNTED = 8;
  private static final int COUNTING_STEPS = 2_000_000;

  private Surveys() {}

  static Machine.Facts facts(GrammarAnswer answer, String format, Budget budget) {
    Grammar grammar = answer.grammar();
    String holds =
        "a context-free grammar with "
            + English.count(grammar.variables().size(), "variable")
            + " and "
            + English.count(grammar.rules().size(), "rule");
    Machine.Facts facts = common("grammar", holds + " (" + format + ")", answer, budget);
    List<Form> forms =
        Stream.of(Form.values()).filter(form -> form.misfits(grammar).isEmpty()).toList();
    Ambiguity ambiguity = Ambiguity.of(grammar, budget);
    boolean isLl1 = FirstFollow.provesLl1(grammar, budget);
    String witness = ambiguity.word() == null ? null : grammar.alphabet().join(ambiguity.word());
    facts.lines().put("Start", grammar.name(grammar.start()));
    facts
        .lines()
        .put(
            "Form",
            forms.isEmpty()
                ? "no normal form"
                : English.and(forms.stream().map(Form::phrase).toList()));
    facts
        .lines()
        .put(
            "Ambiguous",
            witness != null
                ? "yes: " + Notation.word(witness) + " has two parse trees"
                : isLl1
                    ? "no: it is LL(1)"
                    : "not on any word up to length " + ambiguity.clearUpTo());
    facts
        .json()
        .putAll(
            Values.object(
                "start", grammar.name(grammar.start()),
                "variables", grammar.variables(),
                "rules", grammar.rules().size(),
                "forms", forms.stream().map(English::keyword).toList(),
                "ambiguousWord", witness));
    return facts;
  }

  static Machine.Facts facts(PushdownAnswer answer, String format, Budget budget) {
    Pda machine = answer.machine();
    boolean deterministic = machine.isDeterministic();
    String holds =
        "a "
            + (deterministic ? "deterministic " : "")
            + "pushdown automaton with "
            + English.count(machine.size(), "state");
    Machine.Facts facts = common("pda", holds + " (" + format + ")", answer, budget);
    facts
        .lines()
        .put("Stack", machine.stackSymbols() + ", at first " + Move.text(machine.bottom()));
    facts.lines().put("Accepts", machine.acceptance().phrase());
    facts
        .json()
        .putAll(
            Values.object(
                "states", machine.size(),
                "deterministic", deterministic,
                "stackAlphabet", machine.stackSymbols().symbols(),
                "acceptBy", English.keyword(machine.acceptance())));
    return facts;
  }

  private static Machine.Facts common(
      String kind, String holds, ContextFreeAnswer answer, Budget budget) {
    Alphabet alphabet = answer.symbols();
    Grammar grammar = answer.grammar(budget).over(alphabet);
    WordSets sets = new WordSets(alphabet, budget.part(COUNTING_STEPS));
    WordsByLength words = new GrammarWords(grammar, sets);
    List<BigInteger> counts =
        IntStream.rangeClosed(0, LONGEST_COUNTED)
            .mapToObj(length -> sets.count(words.of(length)))
            .toList();
    String first =
        IntStream.rangeClosed(0, LONGEST_COUNTED)
            .mapToObj(length -> sets.first(words.of(length), 1))
            .flatMap(List::stream)
            .findFirst()
            .or(
                () ->
                    Optional.ofNullable(
                        new Samples(grammar, budget.part()).shortest(List.of(grammar.start()))))
            .map(word -> alphabet.join(Samples.spelt(word, alphabet)))
            .orElse(null);
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("Holds", holds);
    lines.put("Alphabet", alphabet.toString());
    lines.put(
        "First word",
        first != null
            ? Notation.word(first)
            : Variables.generating(grammar)[grammar.start()]
                ? "too long to show"
                : "none: it has no word");
    lines.put(
        "Words of length 0 to " + LONGEST_COUNTED,
        String.join(", ", counts.stream().map(BigInteger::toString).toList()));
    return new Machine.Facts(
        lines,
        Values.object(
            "kind", kind, "alphabet", alphabet.symbols(), "firstWord", first, "counts", counts));
  }

  static Machine.Comparison compare(
      ContextFreeAnswer first,
      ContextFreeAnswer second,
      Alphabet alphabet,
      List<String> names,
      Budget budget) {
    Verdict verdict =
        new Equivalence(
                first.grammar(budget),
                Target.of(second.grammar(budget).over(alphabet), budget),
                budget)
            .decide();
    List<String> onlyInFirst = verdict.extra().stream().map(alphabet::join).toList();
    List<String> onlyInSecond = verdict.missing().stream().map(alphabet::join).toList();
    return Machine.Comparison.ofWords(
        verdict.checked(), onlyInFirst, onlyInSecond, names, List.of());
  }
}
