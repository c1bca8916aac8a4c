package dev.nerode.kind.regular.bank;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Place;
import dev.nerode.kind.MarkedMistake;
import dev.nerode.kind.Mention;
import dev.nerode.kind.Seals;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.credit.LanguageTask;
import dev.nerode.kind.regular.description.Description;
import dev.nerode.kind.regular.verdict.RegularTask;
import dev.nerode.kind.regular.verdict.SealedLanguage;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads an exercise's {@code language} and its known {@code mistakes}. */
final class LanguageTaskReader {
  private LanguageTaskReader() {}

  /** The task, unless there was a fault. */
  static Optional<RegularTask> read(Fields exercise, Vocabulary vocabulary) {
    Optional<Fields> seal = Seals.of(exercise);
    if (seal.isPresent()) {
      return Optional.of(sealed(seal.get(), vocabulary));
    }
    exercise.require("language", "{contains: 1101}");
    DescriptionReader descriptions = new DescriptionReader(vocabulary, exercise.findings());
    Optional<Description> description = exercise.node("language").flatMap(descriptions::read);
    Alphabet alphabet = vocabulary.alphabet();
    List<MarkedMistake<Dfa>> mistakes = new ArrayList<>();
    List<Place> places = new ArrayList<>();
    for (Node item : exercise.list("mistakes")) {
      mistake(exercise.nested(item, "a known mistake"), descriptions, alphabet, vocabulary.points())
          .ifPresent(
              mistake -> {
                mistakes.add(mistake);
                places.add(item.place());
              });
    }
    if (alphabet == null) {
      return Optional.empty();
    }
    Optional<RegularTask> task =
        description.flatMap(
            language -> built(exercise, () -> new LanguageTask(language, alphabet, mistakes)));
    Set<Dfa> seen = new HashSet<>(task.flatMap(RegularTask::language).stream().toList());
    for (int i = 0; i < mistakes.size(); i++) {
      if (!seen.add(mistakes.get(i).language())) {
        exercise.fault(
            "bad-mistake",
            "This is the right language, or that of an earlier mistake. Correct it or remove it.",
            places.get(i));
      }
    }
    return task;
  }

  private static RegularTask sealed(Fields seal, Vocabulary vocabulary) {
    RegularTask task =
        new SealedLanguage(
            Seals.salt(seal),
            Seals.fingerprint(seal),
            vocabulary.words(seal, "accepts").stream().map(Mention::text).toList(),
            vocabulary.words(seal, "rejects").stream().map(Mention::text).toList());
    seal.finish();
    return task;
  }

  private static Optional<MarkedMistake<Dfa>> mistake(
      Fields fields, DescriptionReader descriptions, @Nullable Alphabet alphabet, int points) {
    return MarkedMistake.read(
        fields,
        points,
        node ->
            descriptions
                .read(node)
                .flatMap(
                    language ->
                        alphabet == null
                            ? Optional.empty()
                            : built(fields, () -> language.toDfa(alphabet, Budget.standard()))));
  }

  private static <T> Optional<T> built(Fields owner, Supplier<T> builder) {
    try {
      return Optional.of(builder.get());
    } catch (BudgetExceededException e) {
      owner.fault(
          "limit",
          "This language's DFA is too large to build. "
              + e.getMessage()
              + " Choose a smaller language.",
          owner.placeOf("language"));
      return Optional.empty();
    }
  }
}
