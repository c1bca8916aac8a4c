package dev.nerode.kind.contextfree;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Evidence;
import dev.nerode.graph.Trace;
import dev.nerode.kind.contextfree.credit.Symptoms;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kind.contextfree.pushdown.PdaRun;
import dev.nerode.kind.contextfree.pushdown.Runner;
import dev.nerode.kind.contextfree.pushdown.Triples;
import dev.nerode.kind.contextfree.write.PdaWriter;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A pushdown automaton as an answer. */
public record PushdownAnswer(Pda machine) implements ContextFreeAnswer {
  @Override
  public String noun() {
    return "pushdown automaton";
  }

  @Override
  public Optional<Pda> drawn() {
    return Optional.of(machine);
  }

  @Override
  public Grammar grammar(Budget budget) {
    return new Triples(machine, budget.part()).grammar();
  }

  @Override
  public Alphabet symbols() {
    return machine.symbols();
  }

  @Override
  public List<Step> shown() {
    List<List<String>> rows = PdaWriter.rows(machine);
    return List.of(
        new Step.Table(rows.get(0), rows.subList(1, rows.size())),
        new Step.Sentence(
            "The stack starts "
                + machine.bottomPhrase()
                + ", and the machine accepts "
                + machine.acceptance().phrase()
                + "."));
  }

  @Override
  public List<String> symptoms() {
    return Symptoms.of(machine);
  }

  @Override
  public List<Evidence> evidence(
      Evidence.Fault fault, List<List<String>> words, Alphabet alphabet, Budget budget) {
    Optional<Runner> runner =
        words.isEmpty() ? Optional.empty() : Budget.attempt(() -> new Runner(machine, budget));
    return words.stream()
        .map(
            word ->
                new Evidence(
                    fault,
                    alphabet.join(word),
                    runner.flatMap(it -> Budget.attempt(() -> it.on(word).text())).orElse("")))
        .toList();
  }

  @Override
  public Trace trace(String word, Budget budget) {
    return new Runner(machine, budget).on(alphabet().split(word)).trace(word);
  }

  @Override
  public Shown run(List<String> words, boolean withMoves) {
    List<PdaRun> runs =
        words.stream()
            .map(
                word ->
                    new Runner(machine, Budget.forAnswer())
                        .on(alphabet().split(Notation.meant(word, alphabet()))))
            .toList();
    return new Shown(
        Working.of(
            working -> {
              working.heading("Pushdown automaton");
              working.append(shown());
              runs.forEach(run -> explain(run, withMoves, working));
            }),
        Values.object(
            "automaton", PdaWriter.json(machine), "words", runs.stream().map(this::json).toList()));
  }

  private void explain(PdaRun run, boolean withMoves, Working working) {
    String word = alphabet().join(run.word());
    working.heading(
        (run.accepted() ? "A run on " : "The furthest run on ")
            + Notation.shortened(Notation.word(word)));
    working.table(
        withMoves
            ? List.of("state", "unread", "stack", "by")
            : List.of("state", "unread", "stack"));
    List<PdaRun.Configuration> all = run.configurations();
    for (int i = 0; i < all.size(); i++) {
      Stream<String> move = Stream.of(i == 0 ? "start" : run.moves().get(i - 1).label());
      working.row(
          Stream.concat(run.cells(all.get(i)).stream(), move.limit(withMoves ? 1 : 0)).toList());
    }
    working.say(
        Notation.quoted(word)
            + (run.accepted() ? " is accepted." : " is rejected: " + run.failure() + "."));
  }

  private Object json(PdaRun run) {
    return Values.object(
        "word", alphabet().join(run.word()),
        "accepted", run.accepted(),
        "run",
            run.configurations().stream()
                .map(
                    now ->
                        Values.object(
                            "state",
                            machine.name(now.state()),
                            "read",
                            now.read(),
                            "stack",
                            now.stack()))
                .toList());
  }

  @Override
  public Facts facts(String format, Budget budget) {
    return Surveys.facts(this, format, budget);
  }

  @Override
  public Written write(FileType type) {
    return PdaWriter.write(type, machine);
  }

  @Override
  public Map<String, @Nullable Object> asGiven(Expectation expected) {
    return Values.object("content", write(FileType.YAML).text());
  }
}
