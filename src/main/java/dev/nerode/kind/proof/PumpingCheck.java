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
import java.util.stream.IntStream;

/**
 * Holds a proof against every split for p from 1 to 24, and for two values past twice the largest
 * constant. The pumping length may be taken as large as one likes, so small p are forgiven.
 */
final class PumpingCheck {
  private static final int USUAL_BOUND = 24;
  private static final int LEAST_BOUND = 6;
  private static final int FIRST_SHOWN = 3;
  private static final int SEARCHED_FOR_SURVIVORS = 3;
  private static final int SMALLEST_FAR = 1_000;
  private static final int LARGEST_FAR = 100_000_000;
  private static final int OPENING_STEPS = 1_000_000;

  private final PumpingProof proof;
  private final Closure language;
  private final PumpingGame game;
  private final Budget budget;
  private final int constant;

  /** By p, ascending. */
  private final List<Loss> losses = new ArrayList<>();

  /** Every p up to this was played. */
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
                  "Add a line `y = …` that holds for every split, and a line `xy^iz = …` in symbols"
                      + " and powers.")));
    }
    List<Diagnostic> notes =
        losses.isEmpty()
            ? List.of()
            : List.of(
                Diagnostic.note(
                    "small-cases",
                    "The proof fails for p = "
                        + English.some(losses.stream().map(loss -> "" + loss.p()).toList(), 5)
                        + ". That does no harm, since p can be taken larger."));
    return Assessment.correct(
        new Certainty.Tested(
            bound,
            losses.isEmpty()
                ? "for every split and every p up to"
                : "for every split and every larger p up to"),
        null,
        notes);
  }

  private void play() {
    Budget part = budget.part();
    int reached = 0;
    List<Integer> lengths = new ArrayList<>();
    IntStream.rangeClosed(1, USUAL_BOUND).forEach(lengths::add);
    IntStream.of(2 * constant + 1, 2 * constant + 2)
        .filter(p -> p > USUAL_BOUND)
        .forEach(lengths::add);
    try {
      for (int p : lengths) {
        game.play(p, part).ifPresent(losses::add);
        bound = p == bound + 1 ? p : bound;
        reached = p;
      }
    } catch (BudgetExceededException e) {
      if (reached < LEAST_BOUND || reached <= constant + 1) {
        throw ProofTask.outOfReach(e, "beyond p = " + reached);
      }
    }
    forgiven = Math.max(Math.min(bound, USUAL_BOUND) / 2, constant + 1);
    lookFurther(reached + USUAL_BOUND);
  }

  /** Whether s is allowed is quick to see, and whether it has stopped growing quicker still. */
  private void lookFurther(int last) {
    Budget part = budget.part(OPENING_STEPS);
    Optional<Loss> loss = Optional.empty();
    try {
      for (int p = Math.max(bound, forgiven) + 1; p <= last && loss.isEmpty(); p++) {
        loss = game.opening(p, part);
      }
    } catch (BudgetExceededException farEnough) {
      part = budget.part(OPENING_STEPS);
    }
    try {
      for (int p = SMALLEST_FAR; p <= LARGEST_FAR && loss.isEmpty(); p *= 10) {
        loss = game.shortfall(p, part);
      }
    } catch (BudgetExceededException grownPastAllBounds) {
      return;
    }
    loss.ifPresent(losses::add);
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
            firstSurvivor(
                counted.stream().limit(SEARCHED_FOR_SURVIVORS).map(Loss::p).toList(), part);
      } catch (BudgetExceededException e) {
        return assessed(worst.finding(), hints(worst))
            .with(
                ProofTask.outOfReach(
                        e, "for whether another i would do, though it is wrong as it stands")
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
                        firstSurvivor(
                            IntStream.rangeClosed(FIRST_SHOWN, USUAL_BOUND).boxed().toList(), part))
                .flatMap(it -> it)
                .orElse(survivor.get());
    return assessed(shown.finding(), hints(shown));
  }

  private Optional<Loss> firstSurvivor(List<Integer> lengths, Budget part) {
    Optional<Loss> survivor = Optional.empty();
    for (int at = 0; at < lengths.size() && survivor.isEmpty(); at++) {
      survivor = game.survivor(lengths.get(at), part);
    }
    return survivor;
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
      return loss.finding() == Finding.CHOSEN_SPLIT
          ? " That does not fit your " + proof.onSplit().text() + "."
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
        + (loss.finding() == Finding.MISCALCULATED
            ? ", which does not fit your " + proof.onPumped().text() + "."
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
          .filter(loss -> loss.p() == length && finding == Finding.WRONG_EXPONENT)
          .forEach(loss -> choices.add("" + loss.times()));
    }
    return finding.assessed(String.join("\n", choices), hints);
  }
}
