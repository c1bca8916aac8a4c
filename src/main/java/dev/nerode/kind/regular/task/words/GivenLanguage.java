package dev.nerode.kind.regular.task.words;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Task;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.SeparatingWord;
import dev.nerode.kind.regular.automata.Words;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.kind.sets.DescribedSet;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Optional;

/** What a task on words needs of its language, which need not be regular. */
public sealed interface GivenLanguage {
  Alphabet alphabet();

  /** What completes "the words in …". */
  String phrase();

  boolean accepts(String word);

  /** Its first words, or those of its complement. */
  List<String> first(int count, boolean inside);

  /** The shortest suffix that puts exactly one of two words into it, if one is found. */
  Optional<String> separator(String one, String other);

  /** Writes why a word is in it, or is not. */
  void trace(String word, Working working);

  /** See {@link Task#statement}. */
  List<Step> statement();

  /** See {@link Task#given}. */
  List<Answer> machines();

  /** That of an automaton or an expression. */
  record Recognised(Given given) implements GivenLanguage {
    @Override
    public Alphabet alphabet() {
      return given.alphabet();
    }

    @Override
    public String phrase() {
      return "the language of the given " + given.noun();
    }

    @Override
    public boolean accepts(String word) {
      return given.language().accepts(word);
    }

    @Override
    public List<String> first(int count, boolean inside) {
      return Words.first(inside ? given.language() : given.language().complement(), count);
    }

    @Override
    public Optional<String> separator(String one, String other) {
      Dfa dfa = given.language();
      return SeparatingWord.shortest(
          dfa, dfa.after(0, one), dfa, dfa.after(0, other), Budget.standard());
    }

    @Override
    public void trace(String word, Working working) {
      given.trace(word, working);
    }

    @Override
    public List<Step> statement() {
      return given.shown("The given");
    }

    @Override
    public List<Answer> machines() {
      return List.of(given.answer());
    }
  }

  /** One in set notation. */
  record Described(DescribedSet set) implements GivenLanguage {
    private static final int SUFFIX_STEPS = 2_000_000;

    @Override
    public Alphabet alphabet() {
      return set.alphabet();
    }

    @Override
    public String phrase() {
      return "the given language";
    }

    @Override
    public boolean accepts(String word) {
      return set.contains(alphabet().split(word), Budget.standard());
    }

    @Override
    public List<String> first(int count, boolean inside) {
      return set.first(count, inside, Budget.standard());
    }

    @Override
    public Optional<String> separator(String one, String other) {
      return Budget.attempt(() -> set.separator(one, other, new Budget(SUFFIX_STEPS)));
    }

    @Override
    public void trace(String word, Working working) {
      working.say(
          Notation.quoted(word)
              + (accepts(word) ? " fits" : " does not fit")
              + " the description.");
    }

    @Override
    public List<Step> statement() {
      return List.of(new Step.Heading("The given language"), new Step.Listing(List.of(set.text())));
    }

    @Override
    public List<Answer> machines() {
      return List.of();
    }
  }
}
