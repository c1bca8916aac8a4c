package dev.nerode.kind.regular;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.ModelCheck;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.write.AnswerWriter;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Giving the symbols of an exercise and of its answers names changes nothing else in a grade. */
class RenamedSymbolsTest {
  /** The exercises are over the first two. The third is foreign to them. */
  private static final Alphabet LETTERS = Alphabet.of("xyz");

  private static final Alphabet XY = Alphabet.of("xy");
  private static final List<List<String>> NAMES =
      List.of(
          List.of("coin", "push", "kick"),
          List.of("10", "01", "111"),
          List.of("a", "aa", "b"),
          List.of("cocoin", "coin", "co"),
          List.of("start", "g", "stop"));
  private static final Pattern MARKED = Pattern.compile("«([xyz]*)»");
  private static final List<String> KINDS = List.of("dfa", "nfa", "epsilon-nfa", "regex", "any");
  private static final List<String> TASKS =
      List.of("determinise", "remove-epsilon", "minimise", "to-regex", "complement", "reverse");
  private static final List<FileType> FORMATS =
      List.copyOf(EnumSet.complementOf(EnumSet.of(FileType.REGEX)));

  /** One exercise in two spellings. In a text for both, words stand between « and ». */
  private static final class Twins {
    private final Alphabet names;
    private final String keys;
    private final Exercise plain;
    private final Exercise named;

    Twins(Random random, String keys) {
      this.keys = "alphabet: [«x», «y»], " + keys;
      names = Alphabet.of(pick(random, NAMES));
      plain = Samples.exercise(spelt(this.keys, LETTERS));
      named = Samples.exercise(spelt(this.keys, names));
    }

    void check(String answer) {
      check(spelt(answer, LETTERS), spelt(answer, names));
    }

    void check(FiniteAutomaton answer, FileType format) {
      List<Arrow> arrows =
          answer.arrows().stream()
              .map(arrow -> new Arrow(arrow.from(), word(arrow.label(), names), arrow.to()))
              .toList();
      check(
          AnswerWriter.write(format, answer.over(XY)),
          AnswerWriter.write(
              format, new FiniteAutomaton(named.alphabet(), answer.states(), arrows)));
    }

    private void check(String plainAnswer, String namedAnswer) {
      assertThat(summary(Samples.grade(named, namedAnswer), word -> word))
          .as("%s%n%s", spelt(keys, names), namedAnswer)
          .isEqualTo(summary(Samples.grade(plain, plainAnswer), word -> word(word, names)));
    }

    /** The model answers, and others that are one to three slips away from them. */
    void checkAroundModel(Random random) {
      assertThat(ModelCheck.of(named).map(Diagnostic::code))
          .isEqualTo(ModelCheck.of(plain).map(Diagnostic::code));
      RegularAnswer model = RegularAnswer.of(plain.task().solution(plain).answer());
      if (model instanceof RegularAnswer.Expression expression) {
        Regex regex = expression.parsed().regex();
        for (int slips = 0; slips < 3 && regex.size() < 60; slips++) {
          check(marked(regex));
          regex = regex.replacing(random.nextInt(regex.size()), regex(random, 1));
        }
      } else {
        FiniteAutomaton automaton = model.drawn().orElseThrow();
        for (int slips = 0; slips < 4; slips++) {
          check(automaton, pick(random, FORMATS));
          automaton = slipped(random, automaton);
        }
      }
    }
  }

  /** Spaces in a label earn a warning only among letters, so that one is left out. */
  private static List<Object> summary(Grade grade, UnaryOperator<String> renamed) {
    // Names and letters differ in when a foreign symbol goes to a person.
    boolean foreign =
        grade.diagnostics().stream().anyMatch(it -> it.code().equals("foreign-symbol"));
    return List.of(
        foreign ? grade.status() == Status.CORRECT : grade.status(),
        grade.score(),
        grade.evidence().stream().map(found -> renamed.apply(found.word())).toList(),
        grade.credit() == null ? "" : grade.credit().method() + grade.credit().edits(),
        grade.brokenRules(),
        grade.hints().size(),
        grade.diagnostics().stream()
            .map(Diagnostic::code)
            .filter(code -> !code.equals("label-read-as-meant") && !code.startsWith("unexplained"))
            .toList());
  }

  private static String word(String letters, Alphabet symbols) {
    return symbols.join(
        LETTERS.split(letters).stream().map(LETTERS::indexOf).map(symbols::symbol).toList());
  }

  private static String spelt(String text, Alphabet symbols) {
    return MARKED.matcher(text).replaceAll(found -> word(found.group(1), symbols));
  }

  private static String marked(Regex regex) {
    return "(" + regex.toString().replaceAll("[xyz]+", "«$0»") + ")";
  }

  private static <T> T pick(Random random, List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static String letters(Random random, int longest) {
    StringBuilder word = new StringBuilder();
    for (int left = 1 + random.nextInt(longest); left > 0; left--) {
      word.append(XY.symbol(random.nextInt(2)));
    }
    return word.toString();
  }

  private static Regex regex(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 0, 1 -> Regex.word(letters(random, 2), XY);
      case 2 -> regex(random, depth - 1).under(Regex.Kind.STAR);
      case 3 -> Regex.union(List.of(regex(random, depth - 1), regex(random, depth - 1)));
      default -> Regex.concat(List.of(regex(random, depth - 1), regex(random, depth - 1)));
    };
  }

  private static String language(Random random, int depth) {
    String word = "«" + letters(random, 3) + "»";
    String inner = depth == 0 ? "" : language(random, depth - 1);
    return switch (random.nextInt(depth == 0 ? 6 : 10)) {
      case 0, 1 ->
          "{"
              + pick(random, List.of("contains", "starts-with", "ends-with", "subsequence"))
              + ": "
              + word
              + "}";
      case 2 -> "{count: {of: " + word + ", at-least: 2}}";
      case 3 -> "{position: {from-end: 2, is: «" + letters(random, 1) + "»}}";
      case 4 -> "{words: [" + word + ", «" + letters(random, 3) + "»]}";
      case 5 -> "{regex: '" + marked(regex(random, 3)) + "'}";
      case 6, 7 -> "{" + pick(random, List.of("not", "star", "reverse")) + ": " + inner + "}";
      default ->
          "{"
              + pick(random, List.of("any-of", "concatenation"))
              + ": ["
              + inner
              + ", "
              + language(random, 0)
              + "]}";
    };
  }

  private static FiniteAutomaton slipped(Random random, FiniteAutomaton automaton) {
    List<Arrow> arrows = new ArrayList<>(automaton.arrows());
    int from = random.nextInt(automaton.size());
    int to = random.nextInt(automaton.size());
    if (arrows.isEmpty() || random.nextInt(4) == 0) {
      arrows.add(new Arrow(from, pick(random, List.of("x", "y", "z", "", "xy")), to));
    } else {
      Arrow old = arrows.remove(random.nextInt(arrows.size()));
      arrows.add(new Arrow(old.from(), old.label(), to));
    }
    return new FiniteAutomaton(XY, automaton.states(), arrows);
  }

  /** An automaton in YAML's flow style, with a word on each arrow. */
  private static String flow(FiniteAutomaton automaton, Random random, int longest) {
    List<String> triples = new ArrayList<>();
    for (Arrow arrow : automaton.arrows()) {
      String label = arrow.label() + letters(random, longest).substring(1);
      String spaced = label.replaceAll(".", "«$0» ").strip();
      triples.add("[q" + arrow.from() + ", '" + spaced + "', q" + arrow.to() + "]");
    }
    return "start: q0, states: "
        + automaton.states().stream().map(Drawing.State::name).toList()
        + ", accept: "
        + automaton.names(Drawings.accepting(automaton))
        + ", transitions: "
        + triples;
  }

  @Property(seed = "21", tries = 2500)
  void exercisesWithALanguage(@ForAll long seed) {
    Random random = new Random(seed);
    Twins twins =
        new Twins(random, "answer: " + pick(random, KINDS) + ", language: " + language(random, 1));
    twins.checkAroundModel(random);
    twins.check(marked(regex(random, 3)));
    FiniteAutomaton nfa = FiniteAutomaton.of(RandomAutomata.nfa(random, XY, 2));
    twins.check(flow(nfa, random, 2).replaceAll(", (?=[a-z]+:)", "\n"));
  }

  @Property(seed = "22", tries = 200)
  void tasks(@ForAll long seed) {
    Random random = new Random(seed);
    String task = pick(random, TASKS);
    Nfa given =
        task.equals("minimise")
            ? RandomAutomata.dfa(random, XY, 6).toNfa()
            : RandomAutomata.nfa(random, XY, 3);
    String automaton = flow(FiniteAutomaton.of(given), random, 1);
    ifFit(random, "task: " + task + ", given: {automaton: {" + automaton + "}}")
        .ifPresent(twins -> twins.checkAroundModel(random));
  }

  @Property(seed = "23", tries = 200)
  void tasksWithTypedWords(@ForAll long seed) {
    Random random = new Random(seed);
    String given = "given: {regex: '(" + marked(regex(random, 2)) + ")* «y»'}";
    List<String> words = Stream.generate(() -> "«" + letters(random, 4) + "»").limit(4).toList();
    String listed = "«y», " + words.get(0) + ", " + words.get(1);
    ifFit(random, "task: which-words, words: [" + listed + "], " + given)
        .ifPresent(
            twins -> {
              assertThat(ModelCheck.of(twins.named)).isEmpty();
              twins.check("«y»: yes\n" + words.get(0) + " no\n" + words.get(1) + " - rejected");
              twins.check("accepted: «y», " + words.get(0));
            });
    ifFit(random, "task: separating-suffix, words: [«yx», " + words.get(0) + "], " + given)
        .ifPresent(
            twins -> {
              assertThat(ModelCheck.of(twins.named)).isEmpty();
              Stream.of(words.get(1), "suffix: " + words.get(2), "ε").forEach(twins::check);
            });
    ifFit(random, "task: example-words, count: 2, " + given)
        .ifPresent(
            twins -> {
              assertThat(ModelCheck.of(twins.named)).isEmpty();
              twins.check("in: «y», " + words.get(0) + "\nout: ε, " + words.get(1));
            });
  }

  /** The twins, unless chance has made an exercise that the bank refuses even with letters. */
  private static Optional<Twins> ifFit(Random random, String keys) {
    try {
      Samples.exercise(spelt("alphabet: [x, y], " + keys, LETTERS));
    } catch (InputException unfit) {
      assertThat(unfit.diagnostics()).extracting(Diagnostic::code).contains("unfit-task");
      return Optional.empty();
    }
    return Optional.of(new Twins(random, keys));
  }
}
