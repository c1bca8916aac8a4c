package dev.nerode.kind.regular.credit;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.kind.MarkedMistake;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Difference;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.description.Description;
import dev.nerode.kind.regular.task.ModelAnswers;
import dev.nerode.kind.regular.verdict.AnswerLanguage;
import dev.nerode.kind.regular.verdict.RegularTask;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The task of building an automaton or expression for a language. */
public final class LanguageTask implements RegularTask {
  private static final int WORDS_EACH_WAY = 3;
  private static final Diagnostic CUT_SHORT =
      Diagnostic.note(
          "explanation-limit",
          "The automata are too large to compare in full, so the counterexamples may be fewer than"
              + " usual. The verdict is exact.");

  private final Description description;
  private final Dfa reference;
  private final PartialCredit partialCredit;

  /** Builds the reference, within the standard budget. */
  public LanguageTask(
      Description description, Alphabet alphabet, List<MarkedMistake<Dfa>> mistakes) {
    this.description = description;
    reference = description.toDfa(alphabet, Budget.standard());
    partialCredit = new PartialCredit(description, reference, mistakes);
  }

  /** The task of matching an automaton's language, over its alphabet. */
  public static LanguageTask of(Nfa reference) {
    return new LanguageTask(
        new Description.Automaton(FiniteAutomaton.of(reference)), reference.alphabet(), List.of());
  }

  public Description description() {
    return description;
  }

  @Override
  public Optional<Dfa> language() {
    return Optional.of(reference);
  }

  @Override
  public Assessment assess(Exercise exercise, Answer handedIn, Budget budget) {
    RegularAnswer answer = RegularAnswer.of(handedIn);
    AnswerLanguage language = AnswerLanguage.of(answer, reference.alphabet(), budget);
    Dfa minimal = language.minimal();
    if (minimal.equals(reference)) {
      return language.correct();
    }
    Difference difference =
        Difference.between(
            minimal, reference.over(minimal.alphabet()), WORDS_EACH_WAY, budget.part());
    Diagnosis diagnosis = partialCredit.diagnose(exercise, answer, minimal, budget);
    return language
        .incorrect(
            answer,
            difference.onlyInFirst(),
            difference.onlyInSecond(),
            diagnosis.credit(),
            diagnosis.hints(),
            budget)
        .with(difference.cutShort() ? List.of(CUT_SHORT) : List.of());
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return !description.hasEnglish()
        ? Optional.empty()
        : Optional.of(
            "Give "
                + kind.phrase()
                + " for exactly the strings that "
                + description.clause(reference.alphabet())
                + ".");
  }

  @Override
  public Solution solution(Exercise exercise) {
    return ModelAnswers.forLanguage(exercise, this);
  }

  @Override
  public List<Diagnostic> verify(Exercise exercise, Function<String, Place> placeOf) {
    List<Diagnostic> faults = new ArrayList<>();
    if (reference.size() == 1
        && !description.holdsSolution()
        && !description.equals(new Description.WordList(List.of()))) {
      faults.add(
          Diagnostic.warning(
                  "trivial-language",
                  (reference.isAccepting(0) ? "Every" : "No")
                      + " string fits this description. Check that its parts agree.")
              .at(placeOf.apply("language")));
    }
    faults.addAll(RegularTask.super.verify(exercise, placeOf));
    return faults;
  }
}
