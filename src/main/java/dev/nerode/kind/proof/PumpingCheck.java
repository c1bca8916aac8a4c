package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.proof.PumpingGame.Loss;
import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Holds a proof against every split for p from 1 to 24. The pumping length may be taken as large as
 * one likes, so small p are forgiven, as are those up to twice the largest constant; a stretch of
 * values past these is what counts.
 */
final class PumpingCheck {
  private static final int USUAL_BOUND = 24;
  private static final int LEAST_COUNTED = 5;
  private static final int MOST_COUNTED = 30;
  private static final int FIRST_SHOWN = 3;
  private static final int SEARCHED_FOR_SURVIVORS = 3;
  private static final int SMALLEST_FAR = 1_000;
  private static final int LARGEST_FAR = 100_000_000;
  private static final int FURTHER_STEPS = 30_000;
  private static final int PROBE_STEPS = 5_000;

  private final PumpingProof proof;
  private final Closure language;
  private final PumpingGame game;
  private final Budget budget;
  private final int constant;

  /** By p, ascending. */
  private final List<Loss> losses = new ArrayList<>();

  /** The last p that was played in full. */
  private int bound;

  private int forgiven;

  PumpingCheck(PumpingProof proof, Optional<PumpingProof> model, Closure language, Budget budget) {
    this.proof = proof;
    this.language = language;
    this.budget = budget;
    game = new PumpingGame(proof, model, language);
    constant = Math.max(proof.largestConstant(), language.largestConstant());
  }

  Assessment assess(boolean needsWorking) {
    if (proof.isFixed()) {
      return fixed();
    }
    ProofTask.requireInReach(constant);
    play();
    List<Loss> counted = losses.stream().filter(loss -> loss.p() > forgiven).toList();
    Optional<Loss> worst = counted.stream().min(Comparator.comparing(Loss::finding));
    boolean lacksWorking = needsWorking && !proof.hasWorking();
    if (worst.isPresent() && (worst.get().finding() != Finding.MISCALCULATED || !lacksWorking)) {
      return lost(worst.get(), counted);
    } else if (lacksWorking) {
      return assessed(
          Finding.NO_WORKING,
          List.of(
              new Hint(
                  HintLevel.VERDICT,
                  "The working needs a line `y = …` that holds for every split, and a line `xy^iz ="
                      + " …` in terms of p. Write both in symbols and powers.")));
    }
    List<Diagnostic> notes = new ArrayList<>();
    game.falseConclusionAbove(forgiven)
        .ifPresent(
            condition ->
                notes.add(
                    Diagnostic.review(
                        "unclear-answer",
                        "The choices pass, but "
                            + Notation.quoted(condition)
                            + " does not hold for every split. A person must see whether it is a"
                            + " slip, or the contradiction.")));
    if (!losses.isEmpty()) {
      notes.add(
          Diagnostic.note(
              "small-cases",
              "The proof fails for p = "
                  + English.some(losses.stream().map(loss -> "" + loss.p()).toList(), 5)
                  + ". If that is all, it does no harm, since p can be taken larger."));
    }
    boolean isWhole = losses.isEmpty() && forgiven <= USUAL_BOUND;
    return Assessment.correct(
        new Certainty.Tested(
            bound,
            "for every split and every p "
                + (isWhole ? "" : "from " + (forgiven + 1) + " ")
                + "up to"),
        null,
        notes);
  }

  private void play() {
    Budget part = budget.part();
    int least = 2 * constant + 1;
    forgiven = Math.max(USUAL_BOUND / 2, least);
    int last = forgiven + Math.min(MOST_COUNTED, Math.max(USUAL_BOUND / 2, constant));
    try {
      for (int p = 1; p <= last; p = p == USUAL_BOUND ? Math.max(p, forgiven) + 1 : p + 1) {
        game.play(p, part).ifPresent(losses::add);
        bound = p;
      }
    } catch (BudgetExceededException e) {
      forgiven = Math.min(forgiven, Math.max(bound / 2, least));
      if (bound < forgiven + LEAST_COUNTED) {
        throw ProofTask.outOfReach(e.getMessage(), "beyond p = " + bound);
      }
    }
    if (losses.stream().noneMatch(loss -> loss.p() > forgiven)) {
      lookFurther().ifPresent(losses::add);
    }
  }

  /** Goes on while that is cheap, and then tries a few splits at each power of ten. */
  private Optional<Loss> lookFurther() {
    Budget part = budget.part(FURTHER_STEPS);
    Optional<Loss> loss =
        Budget.attempt(
                () ->
                    first(
                        IntStream.rangeClosed(bound + 1, bound + USUAL_BOUND),
                        p -> game.play(p, part)))
            .flatMap(it -> it);
    for (int p = SMALLEST_FAR; p <= LARGEST_FAR && loss.isEmpty(); p *= 10) {
      int far = p;
      loss = Budget.attempt(() -> game.probe(far, budget.part(PROBE_STEPS))).flatMap(it -> it);
    }
    return loss.filter(it -> it.p() > forgiven);
  }

  private static Optional<Loss> first(IntStream lengths, IntFunction<Optional<Loss>> play) {
    for (int p : lengths.toArray()) {
      Optional<Loss> loss = play.apply(p);
      if (loss.isPresent()) {
        return loss;
      }
    }
    return Optional.empty();
  }

  private Assessment fixed() {
    RunWord word = proof.word(1, new Bindings(budget));
    return assessed(
        Finding.FIXED_WORD,
        word == null
            ? List.of()
            : List.of(
                new Hint(
                    HintLevel.COUNTEREXAMPLES,
                    "Your s = "
                        + language.quoted(word)
                        + " is the same for every p. The opponent picks p = "
                        + Notation.shortened(word.length().add(BigInteger.ONE).toString())
                        + ", and then s is too short.")));
  }

  /** A proof that loses to some split may have lost already by its choice of s. */
  private Assessment lost(Loss worst, List<Loss> counted) {
    Budget part = budget.part();
    Optional<Loss> survivor = Optional.empty();
    if (worst.finding() == Finding.CHOSEN_SPLIT || worst.finding() == Finding.WRONG_EXPONENT) {
      try {
        survivor =
            first(
                counted.stream()
                    .limit(SEARCHED_FOR_SURVIVORS)
                    .mapToInt(Loss::p)
                    .filter(p -> p < SMALLEST_FAR),
                p -> game.survivor(p, part));
      } catch (BudgetExceededException e) {
        return assessed(worst.finding(), hints(worst))
            .with(
                ProofTask.outOfReach(
                        e.getMessage(),
                        "for whether another i would do, though it is wrong as it stands")
                    .diagnostics());
      }
    }
    Loss shown =
        survivor.isEmpty()
            ? losses.stream()
                .filter(loss -> loss.p() >= FIRST_SHOWN && loss.finding() == worst.finding())
                .findFirst()
                .orElse(worst)
            : Budget.attempt(
                    () ->
                        first(
                            IntStream.rangeClosed(FIRST_SHOWN, USUAL_BOUND),
                            p -> game.survivor(p, part)))
                .flatMap(it -> it)
                .orElse(survivor.get());
    return assessed(shown.finding(), hints(shown));
  }

  private List<Hint> hints(Loss loss) {
    RunWord word = loss.word();
    PumpingProof.Split split = loss.split();
    String opening = "For p = " + loss.p() + ", ";
    if (word == null || split == null) {
      return List.of(
          new Hint(
              HintLevel.COUNTEREXAMPLES,
              opening
                  + (word == null
                      ? "s is no word: one of its powers is negative, or not a whole number."
                      : "s = "
                          + language.quoted(word)
                          + (loss.finding() == Finding.SHORT_WORD
                              ? " is shorter than p."
                              : " is not in " + language.noun() + "."))));
    }
    List<Hint> hints = new ArrayList<>();
    hints.add(
        new Hint(
            HintLevel.COUNTEREXAMPLES,
            opening
                + "s = "
                + language.quoted(word)
                + ". The opponent picks x = "
                + language.quoted(split.x())
                + ", y = "
                + language.quoted(split.y())
                + ", z = "
                + language.quoted(split.z())
                + "."
                + outcome(loss, split)));
    if (loss.finding() == Finding.PUMPABLE) {
      hints.add(
          new Hint(
              HintLevel.WHERE,
              "No i was found that beats this split. Look for another s, in which the first p"
                  + " symbols matter more."));
    } else if (loss.finding() == Finding.CHOSEN_SPLIT) {
      hints.add(
          new Hint(
              HintLevel.WHERE,
              "What you say of x, y and z must hold for every split with |xy| ≤ p and |y| ≥ 1. Give"
                  + " their powers letters."));
    } else if (loss.finding() == Finding.WRONG_EXPONENT) {
      Budget.attempt(() -> game.winner(loss.p(), split, budget.part()))
          .flatMap(it -> it)
          .ifPresent(
              times -> {
                hints.add(
                    new Hint(
                        HintLevel.WHERE,
                        true,
                        (loss.times() == null ? "Some" : "Another") + " i beats this split.",
                        List.of(),
                        List.of()));
                hints.add(
                    new Hint(
                        HintLevel.REPAIR,
                        "This split is beaten by i = "
                            + Fraction.of(times)
                            + ", which gives "
                            + language.quoted(split.pumped(times))
                            + "."));
              });
    }
    return hints;
  }

  private String outcome(Loss loss, PumpingProof.Split split) {
    BigInteger times = loss.times();
    if (times == null) {
      return !loss.slip().isEmpty()
          ? " That does not fit your " + loss.slip() + "."
          : loss.finding() == Finding.PUMPABLE
              ? ""
              : proof.hasExponent()
                  ? " For this split your i is not one of 0, 1, 2, …, or none of your cases"
                      + " applies."
                  : " You give no i to answer that.";
    }
    return " With your i = "
        + Fraction.of(times)
        + " that gives "
        + language.quoted(split.pumped(times))
        + (!loss.slip().isEmpty()
            ? ", which does not fit your " + loss.slip() + "."
            : ", which is in " + language.noun() + ".");
  }

  /** Proofs are alike if they choose the same s, and lose in the same way, for p = 3 and 4. */
  private Assessment assessed(Finding finding, List<Hint> hints) {
    List<String> choices = new ArrayList<>(language.texts());
    for (int p = FIRST_SHOWN; p <= FIRST_SHOWN + 1; p++) {
      int length = p;
      choices.add(
          Budget.attempt(
                  () ->
                      Optional.ofNullable(proof.word(length, new Bindings(budget)))
                          .map(language::quoted)
                          .orElse(""))
              .orElse(""));
      losses.stream()
          .filter(loss -> loss.p() == length && loss.finding() == finding)
          .forEach(loss -> choices.add(loss.times() + loss.slip()));
    }
    return finding.assessed(String.join("\n", choices), hints);
  }
}
