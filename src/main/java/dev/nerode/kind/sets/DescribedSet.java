package dev.nerode.kind.sets;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.formula.Formula;
import dev.nerode.kind.sets.formula.SetTerm;
import dev.nerode.kind.sets.read.FormulaScanner;
import dev.nerode.kind.sets.read.Scope;
import dev.nerode.kind.sets.read.SetReader;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.step.Step;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** A language in set notation. One instance serves every answer, on any thread. */
public final class DescribedSet {
  /** The key under which a bank gives one. */
  public static final String KEY = "set";

  private static final int LARGEST_CONSTANT = 1_000_000;
  private static final int LONGEST_LISTED = 100;
  private static final int FIRST_WORDS = 12;
  private static final int LISTING_STEPS = 2_000_000;
  private static final int GLANCE_STEPS = 50_000;

  private final SetTerm set;
  private final Alphabet alphabet;

  private DescribedSet(SetTerm set, Alphabet alphabet) {
    this.set = set;
    this.alphabet = alphabet;
  }

  /**
   * Reads a description.
   *
   * @throws InputException with a column, if it has a fault
   */
  public static DescribedSet of(String text, Alphabet alphabet, Consumer<Diagnostic> doubts) {
    String unknown =
        text.contains("{") || text.contains("\\")
            ? "does not occur left of the bar. Every variable must: write `{ a^(2k) }` for `{ a^n |"
                + " n = 2k }`."
            : "stands outside a set. Write it in braces, as in `{ a^n b^n | n ≥ 1 }`.";
    FormulaScanner scanner = new FormulaScanner(text.strip(), new Scope(alphabet, unknown));
    SetTerm set = new SetReader(scanner).whole();
    if (set.largestConstant() > LARGEST_CONSTANT) {
      throw InputException.limit(
          "This has a number above "
              + English.grouped(LARGEST_CONSTANT)
              + ", which no check could reach. Use smaller numbers.");
    }
    scanner.doubts().forEach(doubts);
    return new DescribedSet(set, alphabet);
  }

  /** The value of a bank's {@code set}. Its faults go to the exercise's findings. */
  public static Optional<DescribedSet> read(Node node, Fields exercise, Vocabulary vocabulary) {
    Alphabet alphabet = vocabulary.alphabet();
    if (!(node instanceof Node.Scalar scalar) || node.isBlank()) {
      exercise.fault(
          "bad-value",
          "'set' needs a set in quotes, as in set: \"{ a^n b^n | n >= 1 }\". For LaTeX, use single"
              + " quotes.",
          node.place());
      return Optional.empty();
    } else if (alphabet == null) {
      return Optional.empty();
    }
    List<Diagnostic> own = new ArrayList<>();
    Optional<DescribedSet> set =
        Fields.attempt(own, () -> of(scalar.asText("a set"), alphabet, own::add));
    set.filter(
            it ->
                Budget.attempt(() -> it.first(1, true, new Budget(GLANCE_STEPS)).isEmpty())
                    .orElse(false))
        .ifPresent(
            empty ->
                own.add(
                    Diagnostic.warning(
                        "doubtful-set",
                        "This set has no word of up to "
                            + LONGEST_LISTED
                            + " symbols. Check its conditions.")));
    for (Diagnostic found : own) {
      Place place = found.place().onLineOf(node.place());
      exercise
          .findings()
          .add(
              (found.isBlocking() ? Diagnostic.error(found.code(), found.message()) : found)
                  .at(place));
    }
    set.ifPresent(it -> vocabulary.echo(it::echo));
    return set;
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /** As it was read. */
  public String text() {
    return set.text();
  }

  /** See {@link Formula#largestConstant}. */
  public int largestConstant() {
    return set.largestConstant();
  }

  public boolean contains(RunWord word, Budget budget) {
    return set.contains(word, new Bindings(budget));
  }

  /** Whether it has the word of these symbols, which need not be in the alphabet. */
  public boolean contains(List<String> word, Budget budget) {
    budget.spend(word.size());
    return word.stream().allMatch(alphabet::contains)
        && contains(RunWord.of(word, alphabet), budget);
  }

  /** Its words of a length, in the alphabet's order. Each character is a symbol's index. */
  public List<String> words(int length, Budget budget) {
    return words(set, length, budget);
  }

  private List<String> words(SetTerm some, int length, Budget budget) {
    Set<String> words = new TreeSet<>();
    some.list(
        length,
        alphabet.size(),
        new Bindings(budget),
        word -> {
          budget.spend(1 + length / 2);
          StringBuilder coded = new StringBuilder();
          Arrays.stream(word.indices()).forEach(symbol -> coded.append((char) symbol));
          words.add(coded.toString());
        });
    return List.copyOf(words);
  }

  /** Its first words, or those of its complement, unless they have more than 100 symbols. */
  public List<String> first(int count, boolean inside, Budget budget) {
    List<String> first = new ArrayList<>();
    addFirst(first, count, inside, budget);
    return first;
  }

  private void addFirst(List<String> first, int count, boolean inside, Budget budget) {
    for (int length = 0; length <= LONGEST_LISTED && first.size() < count; length++) {
      words(inside ? set : new SetTerm.Complement(set), length, budget).stream()
          .limit(count - first.size())
          .forEach(
              word -> first.add(alphabet.join(word.chars().mapToObj(alphabet::symbol).toList())));
    }
  }

  /** The first suffix that puts exactly one of two words into it. If none does, the budget ends. */
  public String separator(String one, String other, Budget budget) {
    List<String> found = new ArrayList<>();
    for (int length = 0; found.isEmpty(); length++) {
      RunWord.anyOfLength(
          length,
          alphabet.size(),
          budget,
          word -> {
            String suffix = alphabet.join(word.spelt(alphabet));
            return contains(alphabet.split(alphabet.join(one, suffix)), budget)
                    != contains(alphabet.split(alphabet.join(other, suffix)), budget)
                && found.add(suffix);
          });
    }
    return found.get(0);
  }

  /** For a teacher to check: how it was read, and which words that gives. */
  private List<Step> echo() {
    List<Step> steps =
        new ArrayList<>(
            List.of(new Step.Heading("The set, as read"), new Step.Listing(List.of(text()))));
    if (set instanceof SetTerm.Builder builder) {
      for (boolean isWord : List.of(false, true)) {
        List<String> names =
            builder.own().stream()
                .filter(it -> it.isWord() == isWord)
                .map(it -> Notation.quoted(it.name()))
                .toList();
        if (!names.isEmpty()) {
          steps.add(
              new Step.Sentence(
                  (isWord ? "Words over " + alphabet : "Numbers from 0")
                      + ": "
                      + English.and(names)
                      + "."));
        }
      }
    }
    steps.add(firstWords("Its first words", true));
    steps.add(firstWords("The first words outside it", false));
    return steps;
  }

  private Step firstWords(String heading, boolean inside) {
    List<String> first = new ArrayList<>();
    try {
      addFirst(first, FIRST_WORDS, inside, new Budget(LISTING_STEPS));
    } catch (BudgetExceededException enough) {
      // Those that were found are the first all the same.
    }
    return new Step.Sentence(
        heading
            + ": "
            + (first.isEmpty()
                ? "none was found"
                : String.join(", ", first.stream().map(Notation::quoted).toList()))
            + ".");
  }
}
