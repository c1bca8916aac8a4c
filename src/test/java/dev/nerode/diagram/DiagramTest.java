package dev.nerode.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagram.jvm.ElkLayout;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.graph.Drawing.State;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.text.Alphabet;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class DiagramTest {
  private static final UnaryOperator<Drawing> NO_LAYOUT =
      drawing -> {
        throw new AssertionError("The drawing has places of its own.");
      };

  /** Three states in a row; the first is the start and the last accepts. */
  private static Drawing row(Arrow... arrows) {
    return new FiniteAutomaton(
        Alphabet.EMPTY,
        List.of(
            new State("q0", true, false, new Point(100, 100), ""),
            new State("q1", false, false, new Point(200, 100), ""),
            new State("q2", false, true, new Point(300, 100), "")),
        List.of(arrows));
  }

  private static Document svg(Drawing drawing, Highlight highlight) {
    return Jsoup.parse(Diagram.of(drawing, ColumnLayout::placed).inline(highlight));
  }

  private static Drawing random(long seed, boolean placed) {
    Random random = new Random(seed);
    Drawing drawing =
        FiniteAutomaton.of(RandomAutomata.nfa(random, RandomAutomata.AB, 1 + random.nextInt(7)));
    List<State> states =
        drawing.states().stream()
            .map(s -> placed ? s.at(new Point(random.nextInt(600), random.nextInt(400))) : s)
            .toList();
    return Drawing.of(states, drawing.arrows());
  }

  @Test
  void marksTheStartWithAnArrowAndAcceptanceWithASecondCircle() {
    Document svg = svg(row(), Highlight.NONE);

    assertThat(svg.select(".state").stream().map(state -> state.select("circle").size()))
        .containsExactly(1, 1, 2);
    assertThat(svg.select(".state").stream().map(state -> state.select(".head").size()))
        .containsExactly(1, 0, 0);
    assertThat(svg.select("svg").attr("aria-label"))
        .isEqualTo("An automaton with 3 states. Start: q0. Accepting: q2.");
  }

  @Test
  void mergesTheLabelsOfParallelArrows() {
    Arrow[] arrows =
        Stream.of("b", "", "3", "1", "2", "0", "4", "a", " ")
            .map(label -> new Arrow(0, label, 1))
            .toArray(Arrow[]::new);

    assertThat(svg(row(arrows), Highlight.NONE).select(".edge text").eachText())
        .containsExactly("ε, ␣, 0–4, a, b");
  }

  @Test
  void oppositeArrowsBendApartAndALoneOneIsStraight() {
    List<Figure.Edge> edges =
        Figure.of(row(new Arrow(0, "a", 1), new Arrow(1, "b", 0), new Arrow(1, "a", 2))).edges();

    assertThat(edges.get(0).curve().at(0.5).y()).isLessThan(92);
    assertThat(edges.get(1).curve().at(0.5).y()).isGreaterThan(108);
    assertThat(edges.get(2).curve().path()).isEqualTo("M221 100L273 100");
  }

  @Test
  void anArrowGoesRoundAStateInItsWay() {
    Curve curve = Figure.of(row(new Arrow(0, "a", 2))).edges().get(0).curve();

    assertThat(curve.distance(new Vector(200, 100), 999)).isGreaterThan(Circle.LEAST_RADIUS + 5);
  }

  @Test
  void keepsTheShapeThatItsAuthorDrew() {
    List<Figure.Node> nodes =
        Diagram.of(row(new Arrow(0, "a", 1)), NO_LAYOUT).figure().orElseThrow().nodes();

    assertThat(nodes.stream().map(node -> node.circle().centre()))
        .containsExactly(new Vector(0, 0), new Vector(100, 0), new Vector(200, 0));
  }

  @Test
  void laysOutAfreshWhenThePlacesAreOfNoUse() {
    for (double x : new double[] {0, 1e9, Double.NaN}) {
      Drawing drawing =
          new FiniteAutomaton(
              Alphabet.EMPTY,
              List.of(
                  new State("a", true, false, new Point(0, 0), ""),
                  new State("b", false, true, new Point(x, 0), "")),
              List.of(new Arrow(0, "a", 1)));

      assertThat(Diagram.needsLayout(drawing)).isTrue();
      assertThat(Diagram.of(drawing, ColumnLayout::placed).figure().orElseThrow().bounds().width())
          .isBetween(150.0, 300.0);
    }
  }

  @Property(seed = "6", tries = 200)
  void nothingIsDrawnOnTopOfAnythingElse(@ForAll long seed, @ForAll boolean placed) {
    Figure figure = Diagram.of(random(seed, placed), ColumnLayout::placed).figure().orElseThrow();

    for (Figure.Edge edge : figure.edges()) {
      assertThat(figure.bounds().with(edge.label())).isEqualTo(figure.bounds());
      assertThat(figure.edges()).noneMatch(it -> it != edge && it.label().meets(edge.label()));
      assertThat(figure.nodes())
          .noneMatch(it -> edge.label().distance(it.circle().centre()) < it.circle().radius());
    }
    for (Figure.Node node : figure.nodes()) {
      Vector centre = node.circle().centre();
      assertThat(figure.nodes())
          .noneMatch(it -> it != node && it.circle().centre().distance(centre) < 44);
    }
  }

  @Property(seed = "6", tries = 10)
  void elkPutsTheStartLeftOfWhatItReaches(@ForAll long seed) {
    Drawing placed = ElkLayout.placed(random(seed, false));

    assertThat(placed.arrows())
        .filteredOn(arrow -> arrow.from() == 0 && arrow.to() != 0)
        .allMatch(
            a -> placed.states().get(a.to()).point().x() > placed.states().get(0).point().x());
    assertThat(ElkLayout.placed(random(seed, false))).isEqualTo(placed);
  }

  @Test
  void newStatesGoBelowThoseThatHaveAPlace() {
    List<State> states = new ArrayList<>(row().states());
    states.add(new State("new", false, false));

    List<State> placed =
        ColumnLayout.placed(new FiniteAutomaton(Alphabet.EMPTY, states, List.of())).states();

    assertThat(placed.subList(0, 3)).isEqualTo(row().states());
    assertThat(placed.get(3).point().y()).isGreaterThan(150);
  }

  @Test
  void highlightsAPathAndAPlaceToRepair() {
    Arrow first = new Arrow(0, "a", 1);
    Arrow second = new Arrow(1, "a", 2);
    Highlight highlight =
        Highlight.NONE.path(List.of(0, 1), List.of(first)).repair(List.of(2), List.of(second));

    Document svg = svg(row(first, second), highlight);

    assertThat(svg.select(".state.path").eachAttr("data-state")).containsExactly("0", "1");
    assertThat(svg.select(".edge.path").eachAttr("data-edge")).containsExactly("0-1");
    assertThat(svg.select(".edge.repair").eachAttr("data-edge")).containsExactly("1-2");
    assertThat(svg.select(".state:has(.ring)").eachAttr("data-state")).containsExactly("2");
  }

  @Test
  void anyNameStaysTextInWellFormedXml() throws Exception {
    String name = "<b a='1'>&\"\u0000\uD800" + "x".repeat(500);
    Drawing drawing =
        new FiniteAutomaton(
            Alphabet.EMPTY,
            List.of(new State(name, true, true, null, name), new State("", false, false)),
            List.of(new Arrow(0, name, 0)));
    String file = Diagram.of(drawing, ColumnLayout::placed).document(Highlight.NONE);

    var xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(file)));

    assertThat(xml.getElementsByTagName("b").getLength()).isZero();
    assertThat(xml.getElementsByTagName("title").item(0).getTextContent()).contains("a='1'>&");
  }

  @Test
  void aHugeAutomatonBecomesItsTable() {
    Dfa cycle = Dfa.of(Alphabet.of("a"), 5000, (state, symbol) -> (state + 1) % 5000, s -> s == 0);

    Document svg = svg(FiniteAutomaton.of(cycle.toNfa()), Highlight.NONE);

    assertThat(svg.select("circle")).isEmpty();
    assertThat(svg.select(".state")).hasSize(200);
    assertThat(svg.select("text").eachText())
        .startsWith(
            "Too large to draw: 5,000 states. Here are the first 200.", "δ", "a", "→*q0", "q1");
  }
}
