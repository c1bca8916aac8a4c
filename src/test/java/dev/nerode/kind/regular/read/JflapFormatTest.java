package dev.nerode.kind.regular.read;

import static dev.nerode.kind.regular.read.Answers.assertLanguage;
import static dev.nerode.kind.regular.read.Answers.codes;
import static dev.nerode.kind.regular.read.Answers.drawing;
import static dev.nerode.kind.regular.read.Answers.fault;
import static dev.nerode.kind.regular.read.Answers.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.grading.Reading;
import dev.nerode.graph.Drawing;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JflapFormatTest {
  private static final String STATES =
      "<state id='0' name='s'><x>40.0</x><y>60.5</y><label>even</label><initial/></state>"
          + "<state id='7'><final/></state>";

  static String withLabel(String label) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?><!--Made up.--><structure>&#13;\n"
        + "<type>fa</type><automaton>"
        + STATES
        + "\n<transition><from>0</from><to>7</to><read>"
        + label
        + "</read></transition><note><text>hi</text></note></automaton></structure>";
  }

  private static String grammar(String... rules) {
    StringBuilder xml = new StringBuilder("<structure><type>grammar</type>");
    for (String rule : rules) {
      xml.append(
          "<production><left>" + rule.replace(">", "</left><right>") + "</right></production>");
    }
    return xml + "</structure>";
  }

  private static String expression(String text) {
    return "<structure><type>re</type><expression>" + text + "</expression></structure>";
  }

  @Test
  void versions6And7KeepNamesPlacesAndNotes() {
    assertThat(drawing(withLabel("x")).states())
        .containsExactly(
            new Drawing.State("s", true, false, new Drawing.Point(40, 60.5), "even"),
            new Drawing.State("q7", false, true));
  }

  @Test
  void version4HasNoAutomatonElement() {
    assertLanguage(
        read(withLabel("x").replace("<automaton>", "").replace("</automaton>", "")), "x");
  }

  @Test
  void version8NestsStructures() {
    Reading reading =
        read(
            """
            <structure type="editor_panel"><structure type="transition_graph"><structure type="fsa">
              <structure type="state_set">
                <state><name>s</name><id>3</id></state><state><name>t</name><id>5</id></state>
              </structure>
              <structure type="start_state"><state><name>s</name><id>3</id></state></structure>
              <structure type="final_states"><state><name>t</name><id>5</id></state></structure>
              <structure type="transition_set">
                <fsa_trans><input>x y</input><from><id>3</id></from><to><id>5</id></to></fsa_trans>
                <fsa_trans><input/><from><id>5</id></from><to><id>3</id></to></fsa_trans>
              </structure></structure>
              <state_point_map><state_point><state>5</state><point><x>9</x><y>8</y></point>
              </state_point></state_point_map>
            </structure></structure>\
            """);
    assertLanguage(reading, "xy(xy)*");
    assertThat(reading.answer().drawn().orElseThrow().states().get(1).point())
        .isEqualTo(new Drawing.Point(9, 8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          ''          @ ab   @ ε       @
          ab          @ ab   @ ab      @
          a, b        @ ab   @ a|b     @ label-read-as-meant
          a;b         @ ab   @ a|b     @ label-read-as-meant
          'a '        @ ab   @ a       @ label-read-as-meant
          a,b         @ ab,  @ a\\,b   @
          λ           @ ab   @ ε       @ label-read-as-meant
          λ           @ aλ   @ \\λ     @
          !           @ ab   @ ε       @ label-read-as-meant
          !           @ a!   @ \\!     @
          e           @ 01   @ ε       @ label-read-as-meant
          e           @ abcd @ e       @
          [0-2]       @ 0123 @ 0|1|2   @ label-read-as-meant
          0-2         @ 0123 @ 0|1|2   @ label-read-as-meant
          0..2        @ 0123 @ 0|1|2   @ label-read-as-meant
          0-2         @ 02-  @ 0-2     @
          Σ           @ ab   @ a|b     @ label-read-as-meant
          &lt;        @ <>   @ <       @
          (a+b)*      @ ab   @ (a|b)*  @ regex-label
          """)
  void labelsAreReadAsMeant(String label, String alphabet, String meaning, @Nullable String code) {
    Reading reading = read(withLabel(label), alphabet);
    assertLanguage(reading, meaning);
    assertThat(codes(reading)).isEqualTo(code == null ? List.of() : List.of(code));
  }

  @Test
  void everyStartStateCounts() {
    assertLanguage(read(withLabel("x").replace("<final/>", "<final/><initial/>")), "x?");
  }

  @Test
  void plusIsAlwaysUnionInAnExpression() {
    assertLanguage(read(expression("(x+!)y*+λ")), "x?y*");
    assertThat(codes(read(expression("x|y")))).containsExactly("regex-read-as-meant");
    assertThat(fault(expression("x+")).code()).isEqualTo("regex-syntax");
  }

  @Test
  void aGrammarMustBeRightLinear() {
    assertLanguage(read(grammar("S>xyT", "T>yT", "T>", "S>z")), "xyy*|z");
    assertThat(fault(grammar("S>xSy")).message()).contains("`S → xSy` is not right-linear");
    assertThat(fault(grammar()).code()).isEqualTo("no-rules");
  }

  @ParameterizedTest
  @CsvSource({
    ">fa<, >pda<, a pushdown automaton",
    ">fa<, >turing<, a Turing machine",
    ">fa<, >mealy<, a Mealy machine",
    ">fa<, >moore<, a Moore machine",
    ">fa<, >lsystem<, an L-system",
    "<automaton>, <automaton><block/>, a Turing machine",
    "<initial/>, '', tick Initial",
    "<to>7, <to>8, no such state",
    "id='7', id='0', Two states",
    "</structure>, '', cut short",
    "<structure>, <!DOCTYPE s [<!ENTITY x 'y'>]><structure>, DOCTYPE",
    "<read>x, <read>&x;, damaged"
  })
  void refusesByName(String from, String to, String message) {
    assertThat(fault(withLabel("x").replace(from, to)).message()).contains(message);
  }
}
