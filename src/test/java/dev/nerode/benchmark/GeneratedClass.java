package dev.nerode.benchmark;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.graph.Drawing.State;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.automata.SeparatingWord;
import dev.nerode.kind.regular.write.JflapWriter;
import dev.nerode.text.Alphabet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * A seeded class of JFLAP files in Moodle's folders, shaped like a real one: answers have about
 * seven states, each student draws their own picture, and about a quarter are wrong.
 */
final class GeneratedClass {
  private static final Alphabet BINARY = Alphabet.of("01");

  private final Random random = new Random(1);

  private GeneratedClass() {}

  /** Writes grading-config.yaml, bank/, submissions/ and wrong.jff, an answer to q1. */
  static void write(Path folder, int students, int exercises) throws IOException {
    GeneratedClass generator = new GeneratedClass();
    List<Dfa> references = Stream.generate(generator::reference).limit(exercises).toList();
    Path bank = Files.createDirectories(folder.resolve("bank"));
    StringBuilder yaml = new StringBuilder("version: 1\nexercises:\n");
    for (int i = 1; i <= exercises; i++) {
      Files.writeString(bank.resolve("q" + i + ".jff"), generator.drawn(references.get(i - 1)));
      yaml.append(
          "  - {id: q"
              + i
              + ", answer: dfa, alphabet: [0, 1], language: {file: q"
              + i
              + ".jff}}\n");
    }
    Files.writeString(bank.resolve("bank.yaml"), yaml);
    Files.writeString(folder.resolve("grading-config.yaml"), "version: 1\nbank: bank\n");
    for (int student = 1; student <= students; student++) {
      Path own = Files.createDirectories(folder.resolve(folderOf(student)));
      for (int i = 1; i <= exercises; i++) {
        Files.writeString(
            own.resolve("q" + i + ".jff"),
            generator.drawn(generator.answer(references.get(i - 1))));
      }
    }
    Files.writeString(
        folder.resolve("wrong.jff"), generator.drawn(generator.wrong(references.get(0))));
  }

  private static String folderOf(int student) {
    return "submissions/Student " + student + "_" + student + "_assignsubmission_file_";
  }

  private Dfa reference() {
    int size = 3 + random.nextInt(8);
    return Stream.generate(() -> Hopcroft.minimise(RandomAutomata.dfa(random, BINARY, size)))
        .filter(dfa -> dfa.size() == size)
        .findFirst()
        .orElseThrow();
  }

  private Dfa answer(Dfa reference) {
    Dfa answer = random.nextBoolean() ? reference : withSpareState(reference);
    if (random.nextInt(4) == 0) {
      for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
        answer = wrong(answer);
      }
    }
    return answer;
  }

  /** The same language, with a copy of one state that takes some of its arrows. */
  private Dfa withSpareState(Dfa dfa) {
    int copied = random.nextInt(dfa.size());
    IntUnaryOperator original = state -> state == dfa.size() ? copied : state;
    return Dfa.of(
        BINARY,
        dfa.size() + 1,
        (state, symbol) -> {
          int target = dfa.next(original.applyAsInt(state), symbol);
          return target == copied && random.nextBoolean() ? dfa.size() : target;
        },
        state -> dfa.isAccepting(original.applyAsInt(state)));
  }

  /** Another language, one transition away; or the complement, where no transition matters. */
  private Dfa wrong(Dfa dfa) {
    return Stream.generate(() -> RandomAutomata.redrawn(random, dfa))
        .limit(20)
        .filter(changed -> SeparatingWord.shortest(dfa, changed, Budget.standard()).isPresent())
        .findFirst()
        .orElseGet(dfa::complement);
  }

  private String drawn(Dfa dfa) {
    FiniteAutomaton plain = FiniteAutomaton.of(dfa.toNfa());
    List<State> placed = new ArrayList<>();
    for (int i = 0; i < plain.size(); i++) {
      Point place =
          new Point(160 * (i % 4) + random.nextInt(80), 160 * (i / 4) + random.nextInt(80));
      placed.add(plain.states().get(i).at(place));
    }
    return JflapWriter.write(new FiniteAutomaton(BINARY, placed, plain.arrows()));
  }
}
