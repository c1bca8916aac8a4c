package dev.nerode.batch.similar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagram.ColumnLayout;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.graph.Drawing.State;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SimilarDrawingsTest {
  private static final List<Point> BY_HAND = points(71, 143, 208, 97, 333, 161, 219, 270, 462, 118);

  private final Map<String, Drawing> drawings = new TreeMap<>();
  private final Random random = new Random(6);

  private static List<Point> points(int... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }

  private static FiniteAutomaton drawing(List<Point> points) {
    List<State> states =
        points.stream().map(at -> new State("at " + at.x(), false, false, at, "")).toList();
    return new FiniteAutomaton(Alphabet.EMPTY, states, List.of());
  }

  private static List<Point> shifted(List<Point> points, double right, double down) {
    return points.stream().map(at -> new Point(at.x() + right, at.y() + down)).toList();
  }

  private static List<Point> joined(List<Point> some, List<Point> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  /** A wobbly row, which is how most people draw and the likeliest to agree by chance. */
  private List<Point> row(int states) {
    return IntStream.range(0, states)
        .mapToObj(i -> new Point(60 + 140 * i + random.nextInt(70), 150 + random.nextInt(40)))
        .toList();
  }

  private void hand(String student, List<Point> points) {
    drawings.put(student, drawing(points));
  }

  private void addHonestStudents(int count) {
    IntStream.range(0, count).forEach(i -> hand("honest" + i, row(3 + i % 4)));
  }

  private SimilarDrawings search(FiniteAutomaton... given) {
    return SimilarDrawings.among(
        List.copyOf(drawings.keySet()),
        student -> Optional.of(drawings.get(student)),
        List.of(given));
  }

  private List<List<String>> groups(FiniteAutomaton... given) {
    return search(given).groups().stream().map(SimilarDrawings.Group::students).toList();
  }

  @Test
  void findsACopyThatWasShiftedRenamedAndReordered() {
    addHonestStudents(20);
    List<Point> copy = new ArrayList<>(shifted(BY_HAND, -90.5, 12.25));
    Collections.reverse(copy);
    hand("ada", BY_HAND);
    hand("bo", copy);

    assertThat(search().groups())
        .containsExactly(
            new SimilarDrawings.Group(
                List.of("ada", "bo"),
                "All 5 states are at the same hand-placed positions, to the pixel, but for a shift"
                    + " of the whole."));
  }

  @Test
  void findsACopyInWhichAStateWasMoved() {
    hand("ada", BY_HAND);
    hand("bo", joined(BY_HAND.subList(1, 5), points(15, 400)));

    assertThat(search().groups())
        .singleElement()
        .satisfies(group -> assertThat(group.reason()).startsWith("4 of 5 states"));
  }

  @Test
  void putsCopiesOfCopiesInOneGroup() {
    addHonestStudents(10);
    Stream.of("ada", "bo", "cy").forEach(name -> hand(name, shifted(BY_HAND, name.charAt(0), 0)));

    assertThat(groups()).containsExactly(List.of("ada", "bo", "cy"));
  }

  @Test
  void twoStatesProveNothing() {
    hand("ada", BY_HAND.subList(0, 2));
    hand("bo", BY_HAND.subList(0, 2));

    assertThat(groups()).isEmpty();
  }

  @Test
  void gridsRowsTreesAndRingsProveNothing() {
    List<Point> ring =
        IntStream.range(0, 7)
            .mapToObj(i -> 0.3 + i * 2 * Math.PI / 7)
            .map(a -> new Point((int) (300 + 211 * Math.cos(a)), (int) (300 + 137 * Math.sin(a))))
            .toList();
    for (List<Point> automatic :
        List.of(
            points(43, 67, 163, 27, 303, 187, 103, 247, 483, 107),
            points(50, 99, 183, 99, 317, 99, 450, 99, 583, 99),
            points(301, 40, 152, 151, 447, 151, 83, 262, 219, 262, 391, 262),
            points(0, 0, 0, 0, 0, 0, 0, 0),
            ring)) {
      hand("ada", automatic);
      hand("bo", automatic);

      assertThat(groups()).as("%s", automatic).isEmpty();
    }
  }

  @Property(seed = "6", tries = 200)
  void ourOwnLayoutProvesNothing(@ForAll long seed) {
    Random source = new Random(seed);
    Drawing laidOut =
        ColumnLayout.placed(
            FiniteAutomaton.of(
                RandomAutomata.nfa(source, RandomAutomata.AB, 1 + source.nextInt(14))));

    drawings.put("ada", laidOut);
    drawings.put("bo", laidOut);

    assertThat(groups()).isEmpty();
  }

  @Test
  void aDrawingThatTheExerciseHandsOutProvesNothing() {
    hand("ada", BY_HAND);
    hand("bo", shifted(BY_HAND, 7, 7));

    assertThat(groups(drawing(BY_HAND))).isEmpty();
  }

  @Test
  void aLayoutThatMuchOfTheClassHasIsAStarterFileButWhatWasAddedToItCounts() {
    addHonestStudents(10);
    IntStream.range(0, 13).forEach(i -> hand("starter" + i, shifted(BY_HAND, i, -i)));
    List<Point> added = joined(BY_HAND, points(611, 203, 590, 377, 704, 52));
    hand("ada", added);
    hand("bo", added);

    assertThat(groups()).containsExactly(List.of("ada", "bo"));
    assertThat(search().starterUsers()).hasSize(15);
  }

  @Test
  void aStarterOfTwoStatesLeavesTooLittleToGoBy() {
    IntStream.range(0, 200).forEach(i -> hand("s" + i, joined(BY_HAND.subList(1, 3), row(1))));

    assertThat(groups()).isEmpty();
  }

  @Test
  void aHugeClassRaisesNoFalseAlarmAndHidesNoCopy() {
    addHonestStudents(20_000);
    hand("ada", BY_HAND);
    hand("bo", BY_HAND);

    assertThat(groups()).containsExactly(List.of("ada", "bo"));
  }
}
