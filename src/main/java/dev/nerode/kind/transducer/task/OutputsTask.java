package dev.nerode.kind.transducer.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Reference;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.kind.transducer.TransducerAnswer;
import dev.nerode.kind.transducer.machine.Behaviour;
import dev.nerode.kind.transducer.machine.Conversions;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.kind.transducer.machine.Transducer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The task of building a machine that writes what a reference writes. */
class OutputsTask implements TransducerTask {
  private static final Diagnostic CUT_SHORT =
      Diagnostic.note(
          "explanation-limit",
          "The machines are too large to find a word on which they differ. The verdict is exact.");

  final Transducer reference;
  private final Style asked;
  private final Behaviour wanted;

  /** The reference is complete. If {@code countsFirst}, it and the answer are Moore machines. */
  OutputsTask(Transducer reference, Style asked, boolean countsFirst) {
    this.reference = reference;
    this.asked = asked;
    wanted = Behaviour.of(reference, reference.alphabet(), countsFirst, Budget.standard());
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    Transducer machine = TransducerAnswer.machineOf(answer);
    Behaviour own = Behaviour.of(machine, wanted.alphabet(), wanted.first() != null, budget.part());
    // A Mealy machine has no first output to get wrong. The rules charge for its style.
    Behaviour goal = own.first() == null ? wanted.withoutFirst() : wanted;
    if (own.sameAs(goal)) {
      return Assessment.correct(Certainty.PROVED, own.fingerprint(), List.of());
    }
    List<Evidence> evidence =
        goal.differences(own, WORDS_SHOWN, budget.part()).stream()
            .map(word -> TransducerTask.evidence(machine, own, word, goal.output(word)))
            .toList();
    Assessment verdict =
        Assessment.incorrect(
            Credit.outOfSteps(),
            evidence,
            own.fingerprint(),
            List.of(),
            evidence.isEmpty() ? List.of(CUT_SHORT) : List.of());
    return OutputCredit.award(verdict, machine, own, goal, exercise.settings().credit(), budget)
        .with(StrayOutputs.in(own, StrayOutputs.outputs(wanted)));
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.empty();
  }

  @Override
  public boolean countsFirst() {
    return wanted.first() != null;
  }

  @Override
  public String instructions() {
    return TransducerTask.howToWrite(asked, countsFirst());
  }

  @Override
  public Optional<Reference> reference() {
    return Optional.of(new OutputsReference(wanted));
  }

  /** The teacher's own machine if it will do, and else the smallest. */
  @Override
  public Solution solution(Exercise exercise) {
    Integer most = exercise.sizeLimit().maxStates();
    boolean willDo =
        reference.style() == asked
            && !exercise.sizeLimit().minimal()
            && (most == null || reference.size() <= most);
    return Solution.worked(new TransducerAnswer(willDo ? reference : smallest()), working -> {});
  }

  /** A smallest right answer. Where the first output is free, the start is made to fit. */
  Transducer smallest() {
    return Conversions.convert(
            wanted.first() == null ? wanted.table() : reference,
            Conversions.Target.of(asked, true),
            Budget.standard())
        .machine();
  }

  @Override
  public List<Diagnostic> verify(Exercise exercise, Function<String, Place> placeOf) {
    Integer most = exercise.sizeLimit().maxStates();
    int needed = most == null ? 0 : Budget.attempt(() -> smallest().size()).orElse(0);
    return most == null || most < 1 || most >= needed
        ? List.of()
        : List.of(
            Diagnostic.error(
                    "max-states",
                    "No "
                        + asked.noun()
                        + " for these outputs has fewer than "
                        + needed
                        + " states. Raise 'max-states'.")
                .at(placeOf.apply("max-states")));
  }
}
