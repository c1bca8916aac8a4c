package dev.nerode.kind.regular.credit;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Evidence;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Task;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Difference;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.description.Description;
import dev.nerode.kind.regular.verdict.AnswerLanguage;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Optional;

/** The task of building an automaton or expression for a language. */
public final class LanguageTask implements Task {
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
  public LanguageTask(Description description, Alphabet alphabet, List<KnownMistake> mistakes) {
    this.description = description;
    reference = description.toDfa(alphabet, Budget.standard());
    partialCredit = new PartialCredit(description, reference, mistakes);
  }

  /** The task of matching an automaton's language, over its alphabet. */
  public static LanguageTask of(Nfa reference) {
    return new LanguageTask(
        new Description.Automaton(Drawing.of(reference)), reference.alphabet(), List.of());
  }

  public Description description() {
    return description;
  }

  @Override
  public Optional<Dfa> language() {
    return Optional.of(reference);
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer) {
    AnswerLanguage language = AnswerLanguage.of(answer, reference.alphabet());
    Dfa minimal = language.minimal();
    if (minimal.equals(reference)) {
      return Assessment.correct(language);
    }
    Difference difference =
        Difference.between(
            minimal, reference.over(minimal.alphabet()), WORDS_EACH_WAY, Budget.standard());
    Diagnosis diagnosis = partialCredit.diagnose(exercise, answer, minimal);
    return new Assessment(
            diagnosis.credit(),
            Evidence.traced(difference.onlyInFirst(), answer),
            Evidence.traced(difference.onlyInSecond(), answer),
            language.fingerprint(),
            diagnosis.hints(),
            language.diagnostics())
        .with(difference.cutShort() ? List.of(CUT_SHORT) : List.of());
  }
}
