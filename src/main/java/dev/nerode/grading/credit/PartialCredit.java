package dev.nerode.grading.credit;

import dev.nerode.automata.Dfa;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Settings;
import dev.nerode.language.Description;
import java.util.List;

/** Scores the wrong answers to one exercise. */
final class PartialCredit {
  private final Dfa reference;

  @SuppressWarnings("unused")
  PartialCredit(Description description, Dfa reference, List<KnownMistake> mistakes) {
    this.reference = reference;
  }

  @SuppressWarnings("unused")
  Diagnosis diagnose(Answer answer, Dfa language, Settings.PartialCredit settings) {
    return new Diagnosis(Overlap.credit(language, reference), List.of());
  }
}
