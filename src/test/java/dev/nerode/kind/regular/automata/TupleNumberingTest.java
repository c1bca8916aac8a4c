package dev.nerode.kind.regular.automata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TupleNumberingTest {
  /** Zeros leave the hash as it is, and among so many other tuples some hashes collide too. */
  @Test
  void numbersTuplesAsAMapWould() {
    Random random = new Random(1);
    TupleNumbering numbering = new TupleNumbering();
    Map<List<Integer>, Integer> expected = new HashMap<>();
    for (int i = 0; i < 300_000; i++) {
      List<Integer> items = random.ints(random.nextInt(4), 0, i < 100 ? 2 : 5_000).boxed().toList();
      IntList tuple = new IntList();
      items.forEach(tuple::add);
      int number = numbering.numberOf(tuple);
      if (number != expected.computeIfAbsent(items, key -> expected.size())) {
        throw new AssertionError(items + " got the number " + number);
      }
    }
    assertThat(numbering.size()).isEqualTo(expected.size());
  }
}
