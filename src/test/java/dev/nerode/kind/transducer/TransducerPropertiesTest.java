package dev.nerode.kind.transducer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.Machine;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds verdicts, repairs and conversions against trying every word and every edit. */
class TransducerPropertiesTest {
  private static Machine read(String text) {
    return Machine.of(Kinds.read(text, Expectation.NONE).answer());
  }

  private static String output(Machine machine, String word, boolean withFirst) {
    Transducer transducer = TransducerAnswer.machineOf(machine);
    return String.join(
        "", transducer.outputs(transducer.path(Alphabet.EMPTY.split(word)), withFirst));
  }

  @Property(seed = "1", tries = 400)
  void theVerdictAndTheFirstWrongOutputAreThoseOfTryingEveryWord(
      @ForAll long seed, @ForAll boolean moore) {
    Random random = new Random(seed);
    PlainMachine reference = PlainMachine.random(random, moore, 1 + random.nextInt(4));
    PlainMachine answer = PlainMachine.random(random, moore, 1 + random.nextInt(4));
    Grade grade = Samples.grade(reference.exercise(), answer.yaml());
    Optional<String> word = reference.firstDifference(answer);
    assertThat(grade.status()).isEqualTo(word.isPresent() ? Status.INCORRECT : Status.CORRECT);
    assertThat(grade.checked()).isEqualTo(word.isPresent() ? null : Certainty.PROVED);
    assertThat(grade.evidence().stream().map(Evidence::word).findFirst()).isEqualTo(word);
    for (Evidence evidence : grade.evidence()) {
      assertThat(evidence.expected()).isEqualTo(reference.output(evidence.word()));
      assertThat(evidence.actual())
          .isEqualTo(answer.output(evidence.word()))
          .isNotEqualTo(evidence.expected());
    }
    assertThat(
            grade
                .fingerprint()
                .equals(Samples.grade(reference.exercise(), reference.yaml()).fingerprint()))
        .isEqualTo(word.isEmpty());
  }

  @Property(seed = "2", tries = 250)
  void aRepairIsTheSmallestWhateverTheOrderOfStates(@ForAll long seed, @ForAll boolean moore) {
    Random random = new Random(seed);
    PlainMachine reference = PlainMachine.random(random, moore, 2 + random.nextInt(3));
    PlainMachine answer = reference;
    int slips = 1 + random.nextInt(3);
    for (int i = 0; i < slips; i++) {
      answer = answer.neighbours().get(random.nextInt(answer.neighbours().size()));
    }
    Grade grade = Samples.grade(reference.exercise(), answer.yaml());
    if (reference.firstDifference(answer).isEmpty()) {
      assertThat(grade.credit()).isNull();
      return;
    }
    boolean oneIsEnough =
        answer.neighbours().stream()
            .anyMatch(mended -> reference.firstDifference(mended).isEmpty());
    assertThat(grade.credit().edits()).isBetween(oneIsEnough ? 1 : 2, oneIsEnough ? 1 : slips);
    List<Integer> order = new ArrayList<>(IntStream.range(0, answer.size()).boxed().toList());
    Collections.shuffle(order, random);
    assertThat(Samples.grade(reference.exercise(), answer.yaml(order)).credit())
        .isEqualTo(grade.credit());
  }

  @Property(seed = "3", tries = 200)
  void conversionsKeepTheOutputsAndMinimisingLeavesOneStateAClass(
      @ForAll long seed, @ForAll boolean moore) {
    Random random = new Random(seed);
    PlainMachine source = PlainMachine.random(random, moore, 1 + random.nextInt(6));
    for (String target : new Transducers().targets()) {
      Machine result =
          read(source.yaml())
              .convert(target, MinimisationMethod.PARTITION, Alphabet.EMPTY, Budget.standard())
              .result();
      boolean keepsFirst = moore && target.endsWith("moore");
      for (String word : PlainMachine.words(6)) {
        assertThat(output(result, word, keepsFirst))
            .isEqualTo(source.output(word).substring(moore && !keepsFirst ? 1 : 0));
      }
      if (target.equals(moore ? "min-moore" : "min-mealy")) {
        assertThat(result.drawn().orElseThrow().size()).isEqualTo(source.classes());
      }
    }
  }

  @Property(seed = "4", tries = 40)
  void whatIsWrittenReadsBack(@ForAll long seed, @ForAll boolean moore) {
    Random random = new Random(seed);
    Machine machine = read(PlainMachine.random(random, moore, 1 + random.nextInt(5)).yaml());
    for (FileType type : EnumSet.complementOf(EnumSet.of(FileType.REGEX))) {
      String text = machine.write(type).text();
      Machine reread =
          Machine.of(Kinds.read(text.getBytes(StandardCharsets.UTF_8), Expectation.NONE).answer());
      assertThat(reread.shown()).as(text).isEqualTo(machine.shown());
    }
  }
}
