package dev.nerode.web.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagram.Circle;
import dev.nerode.diagram.Highlight;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.text.Alphabet;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorTest {
  private static final Palette DFA = new Palette(Alphabet.of("01"), false, true);
  private static final Palette EPSILON_NFA = new Palette(Alphabet.of("ab"), true, false);

  private Editor editor;
  private Pointer pointer;
  private double clock;

  EditorTest() {
    use(DFA);
  }

  @Test
  void tapsOnBarePaperAddStatesAndTheFirstIsTheStart() {
    tap(102, 98);
    tap(300, 100);
    assertThat(editor.drawing().states())
        .containsExactly(
            new Drawing.State("q0", true, false, new Point(100, 100), ""),
            new Drawing.State("q1", false, false, new Point(300, 100), ""));
  }

  @Test
  void aTapBesideASelectionOnlyLetsGoOfIt() {
    tap(100, 100);
    tap(100, 100);
    tap(300, 100);
    assertThat(editor.drawing().size()).isOne();
    assertThat(editor.selection()).isEqualTo(Selection.NONE);
  }

  @Test
  void onlyAQuickSecondTapMarksAStateAccepting() {
    tap(100, 100);
    tap(100, 100);
    tap(100, 100);
    assertThat(editor.drawing().states().get(0).accepting()).isFalse();
    clock -= 900;
    tap(100, 100);
    assertThat(editor.drawing().states().get(0).accepting()).isTrue();
  }

  @Test
  void aDragFromTheMiddleMovesAStateAndIsUndoneAtOnce() {
    tap(100, 100);
    drag(true, Selection.NONE, 105, 100, 150, 130, 205, 160);
    assertThat(Edits.place(editor.drawing(), 0)).isEqualTo(new Point(200, 160));
    editor.undo();
    assertThat(Edits.place(editor.drawing(), 0)).isEqualTo(new Point(100, 100));
    editor.redo();
    assertThat(Edits.place(editor.drawing(), 0)).isEqualTo(new Point(200, 160));
  }

  @Test
  void aDragFromTheRingDrawsAnArrowToANewStateAnOldOneOrItself() {
    tap(100, 100);
    drag(true, Selection.NONE, 128, 100, 300, 100);
    type("0");
    drag(true, Selection.NONE, 272, 100, 105, 100);
    type("0", "1", "0");
    drag(true, Selection.NONE, 100, 72, 100, 20, 100, 95);
    type("1");
    assertThat(editor.drawing().arrows())
        .containsExactly(new Arrow(0, "0", 1), new Arrow(1, "1", 0), new Arrow(0, "1", 0));
  }

  @Test
  void aFingerDrawsArrowsOnlyFromTheSelectedState() {
    tap(100, 100);
    drag(false, Selection.NONE, 128, 100, 328, 100);
    assertThat(editor.drawing().size()).isOne();
    drag(false, Selection.NONE, 328, 100, 500, 100);
    assertThat(editor.selection()).isEqualTo(new Selection.Edge(0, 1));
  }

  @Test
  void anArrowIsDraggedToAnotherTarget() {
    tap(100, 100);
    drag(true, Selection.NONE, 128, 100, 300, 100);
    type("0", "1");
    drag(true, new Selection.Edge(0, 1), 200, 100, 100, 100);
    assertThat(editor.drawing().arrows())
        .containsExactly(new Arrow(0, "0", 0), new Arrow(0, "1", 0));
  }

  @Test
  void theSymbolsOfALoopAtTheTopDoNotCoverItsState() {
    tap(100, 70);
    editor.connect(0, 0);
    Matcher top =
        Pattern.compile("top:([0-9.]+)px")
            .matcher(EditorView.drawing(editor, pointer, Highlight.NONE).toString());
    assertThat(top.find()).isTrue();
    assertThat(Double.parseDouble(top.group(1))).isBetween(70 + Circle.LEAST_RADIUS, 130.0);
  }

  @Test
  void twoFingersZoomAndChangeNothing() {
    pointer.down(1, new Point(100, 100), Selection.NONE, false);
    pointer.down(2, new Point(200, 100), Selection.NONE, false);
    pointer.move(2, new Point(300, 100));
    pointer.up(2, 0);
    pointer.up(1, 0);
    assertThat(editor.draft().isEmpty()).isTrue();
    assertThat(editor.viewport().toScreen(new Point(200, 100))).isEqualTo(new Point(300, 100));
    assertThat(editor.viewport().toScreen(new Point(100, 100))).isEqualTo(new Point(100, 100));
  }

  @Test
  void theKeyboardAloneDrawsAnAutomaton() {
    use(EPSILON_NFA);
    type(
        "n",
        "n",
        "a",
        "t",
        "ArrowLeft",
        "Enter",
        "a",
        "e",
        "n",
        "Enter",
        "ArrowLeft",
        "t",
        "Enter",
        "b");
    assertThat(editor.drawing().arrows())
        .containsExactly(new Arrow(1, "a", 0), new Arrow(1, "", 0), new Arrow(0, "b", 0));
    assertThat(editor.drawing().states())
        .extracting(Drawing.State::accepting)
        .containsExactly(false, true);
    type(" ", "s", " ", "Delete");
    assertThat(editor.drawing().arrows()).containsExactly(new Arrow(0, "b", 0));
    assertThat(editor.drawing().starts()).containsExactly(1);
  }

  @Test
  void deletingAStateKeepsTheOtherStatesArrows() {
    editor.addRow();
    editor.fillCell(0, "0", "gone");
    editor.fillCell(0, "1", "kept");
    editor.fillCell(2, "0", "q0");
    editor.remove(new Selection.State(1));
    assertThat(editor.drawing().arrows())
        .containsExactly(new Arrow(0, "1", 1), new Arrow(1, "0", 0));
  }

  @Test
  void aNameMustBeNewAndNotBlank() {
    type("n", "n");
    editor.rename(1, " q0 ");
    assertThat(editor.refusal()).isEqualTo("There is already a state named `q0`.");
    editor.rename(1, " ");
    assertThat(editor.refusal()).isEqualTo("A state needs a name.");
    editor.rename(1, "odd");
    assertThat(editor.drawing().names(0, 1)).containsExactly("q0", "odd");
    assertThat(editor.refusal()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | q0, q1       | q0;q1
          false | {q0 q1}      | q0;q1
          false | ∅            | ''
          false | dead end, q0 | dead end;q0
          true  | {q0,q2}      | {q0,q2}
          true  | {b, a}       | {a,b}
          true  | (p, q)       | (p, q)
          true  | -            | ''
          """)
  void aCellNamesStates(boolean deterministic, String typed, String names) {
    Drawing drawing =
        Edits.addState(Edits.addState(editor.drawing(), "dead end", null), "{a,b}", null);
    assertThat(
            String.join(";", TargetCell.names(typed, drawing, deterministic ? DFA : EPSILON_NFA)))
        .isEqualTo(names);
  }

  @Test
  void theTableMovesNoStateThatWasPlacedByHand() {
    tap(200, 300);
    editor.fillCell(0, "0", "next");
    assertThat(Edits.place(editor.drawing(), 0)).isEqualTo(new Point(200, 300));
    assertThat(Edits.place(editor.drawing(), 1)).isEqualTo(new Point(320, 300));
  }

  @Test
  void aFullDrawingTakesNoMoreStates() {
    for (int i = 0; i < 70; i++) {
      editor.addState();
    }
    assertThat(editor.drawing().size()).isEqualTo(64);
    assertThat(editor.refusal()).startsWith("No more fits");
  }

  @Property(seed = "7", tries = 60)
  void anyUseCanBeShownAndUndone(@ForAll long seed) {
    use(EPSILON_NFA);
    Random random = new Random(seed);
    List<String> keys =
        List.of(
            "n",
            "a",
            "b",
            "s",
            "t",
            "e",
            " ",
            "Enter",
            "Delete",
            "Escape",
            "ArrowLeft",
            "ArrowDown");
    for (int action = 0; action < 60; action++) {
      switch (random.nextInt(7)) {
        case 0 -> tap(random.nextInt(300), random.nextInt(200));
        case 1, 2 -> drag(random.nextBoolean(), Selection.NONE, random.ints(4, 0, 250).toArray());
        case 3 -> editor.undo();
        default -> type(keys.get(random.nextInt(keys.size())));
      }
      assertThat(EditorView.drawing(editor, pointer, Highlight.NONE).toString())
          .doesNotContain("NaN");
      assertThat(editor.drawing().states()).extracting(Drawing.State::name).doesNotHaveDuplicates();
    }
    Draft last = editor.draft();
    int steps = 0;
    for (; editor.history().canUndo(); steps++) {
      editor.undo();
    }
    assertThat(editor.draft()).isEqualTo(Draft.EMPTY);
    IntStream.range(0, steps).forEach(step -> editor.redo());
    assertThat(editor.draft()).isEqualTo(last);
  }

  /** On a canvas so narrow that screen points are the drawing's own. */
  private void use(Palette palette) {
    editor = new Editor(palette, Draft.EMPTY);
    editor.resize(590, 400);
    pointer = new Pointer(editor);
  }

  private void tap(int x, int y) {
    drag(true, Selection.NONE, x, y);
  }

  private void drag(boolean precise, Selection under, int... path) {
    pointer.down(1, new Point(path[0], path[1]), under, precise);
    for (int i = 2; i < path.length; i += 2) {
      pointer.move(1, new Point(path[i], path[i + 1]));
    }
    clock += 1000;
    pointer.up(1, clock);
  }

  private void type(String... keys) {
    Arrays.stream(keys).forEach(key -> new Keyboard(editor, () -> {}).press(key, false));
  }
}
