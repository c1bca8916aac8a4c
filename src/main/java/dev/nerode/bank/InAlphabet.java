package dev.nerode.bank;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.stream.Stream;

/** Every word and symbol that an exercise mentions is spelled by its alphabet. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = InAlphabet.Validator.class)
public @interface InAlphabet {
  String message() default "";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Reports each mention with a foreign symbol, and warns of a sign for ε among the symbols. */
  final class Validator extends FaultFinder<InAlphabet, ExerciseSpec> {
    public Validator() {}

    @Override
    protected List<Diagnostic> faults(ExerciseSpec exercise) {
      Alphabet alphabet = exercise.alphabet();
      if (alphabet == null) {
        return List.of();
      }
      Stream<Diagnostic> emptyWords =
          alphabet.symbols().stream()
              .filter(Notation.EMPTY_WORD_SPELLINGS::contains)
              .map(
                  symbol ->
                      Diagnostic.warning(
                              "empty-word-symbol",
                              "This makes "
                                  + Notation.quoted(symbol)
                                  + " a symbol like any other, and no empty move. Remove it, unless"
                                  + " you mean that.")
                          .at(exercise.placeOf("alphabet")));
      Stream<Diagnostic> foreign =
          exercise.mentions().stream()
              .filter(word -> !alphabet.spells(word.text()))
              .map(
                  word ->
                      Diagnostic.error(
                              "foreign-symbol",
                              "This uses "
                                  + English.and(
                                      Alphabet.of(alphabet.split(word.text()))
                                          .without(alphabet)
                                          .symbols()
                                          .stream()
                                          .map(Notation::quoted)
                                          .toList())
                                  + ", but the alphabet is "
                                  + alphabet
                                  + ". Correct the one or the other.")
                          .at(word.place()));
      return Stream.concat(Stream.concat(emptyWords, loneName(exercise, alphabet)), foreign)
          .toList();
    }

    /** [ab] is more likely a slip for [a, b] than an alphabet of one symbol. */
    private static Stream<Diagnostic> loneName(ExerciseSpec exercise, Alphabet alphabet) {
      return alphabet.size() > 1 || !alphabet.hasNames()
          ? Stream.empty()
          : Stream.of(
              Diagnostic.warning(
                      "one-symbol",
                      "This makes "
                          + Notation.quoted(alphabet.symbol(0))
                          + " the only symbol. If you mean several, put commas between them.")
                  .at(exercise.placeOf("alphabet")));
    }
  }
}
