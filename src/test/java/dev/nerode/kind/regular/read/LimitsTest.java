package dev.nerode.kind.regular.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import dev.nerode.syntax.jvm.InputFiles;
import java.io.ByteArrayInputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  private static final String YAML = "start: s\ntransitions:\n";

  private static String numbered(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("@", Integer.toString(i)))
        .collect(Collectors.joining());
  }

  static Stream<Arguments> oversized() {
    return Stream.of(
        Arguments.of("levels deep", "<a>".repeat(101)),
        Arguments.of("levels deep", "start: " + "[".repeat(101)),
        Arguments.of("levels deep", "{\"start\":" + "[".repeat(101)),
        Arguments.of("levels deep", "digraph " + "{".repeat(101)),
        Arguments.of("levels deep", "\\begin{tikzpicture}" + "\\begin{scope}".repeat(101)),
        Arguments.of("300,000 values", "<a>" + "<b/>".repeat(300_000)),
        Arguments.of(
            "300,000 values",
            "name: &a [" + "s,".repeat(1_000) + "]\nstart: [" + "*a,".repeat(300) + "]"),
        Arguments.of(
            "aliases written out",
            "name: &a " + "s".repeat(10_000) + "\nstart: [" + "*a,".repeat(600) + "]"),
        Arguments.of("A line has more", YAML + "#".repeat(200_001)),
        Arguments.of("20,000 states", "δ x\n->" + numbered(20_001, "q@ q0\n")),
        Arguments.of(
            "200,000 transitions",
            "digraph {{" + numbered(450, "p@ ") + "} -> {" + numbered(450, "q@ ") + "} [label=x]}"),
        Arguments.of("in one name or label", JflapFormatTest.withLabel("x".repeat(10_001))),
        Arguments.of(
            "in its names and labels",
            "digraph { edge [label=" + "x".repeat(1_000) + "] " + "s -> s;".repeat(4_001) + "}"),
        Arguments.of("2,000 symbols", JflapFormatTest.withLabel("[一-凧],[凨-嗏],x")),
        Arguments.of("100,000 parts", JflapFormatTest.withLabel("(x{999}){999}*")),
        Arguments.of("100,000 parts", "((x{99}){99}){99}"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("oversized")
  void anAnswerPastALimitGoesToAPerson(String limit, String text) {
    Diagnostic fault = Answers.fault(text);
    assertThat(fault.message()).contains(limit);
    assertThat(fault.severity()).isEqualTo(Severity.REVIEW);
  }

  @Test
  void aFileIsNotReadPastItsLimit() {
    assertThatThrownBy(
            () -> InputFiles.read(new ByteArrayInputStream(new byte[InputFiles.MAX_BYTES + 1])))
        .hasMessageContaining("larger than 4 MB");
  }

  @Test
  void bracketsMayNestAsDeepAsTheyLike() {
    Answers.assertLanguage(Answers.read("(".repeat(40_000) + "x" + ")".repeat(40_000)), "x");
  }

  @Test
  void warningsAreFewButOneThatNeedsAPersonIsNeverLost() {
    String arrows =
        numbered(40, "<transition><from>0</from><to>7</to><read>x, @</read></transition>");
    String jff = JflapFormatTest.withLabel("x*").replace("<transition>", arrows + "<transition>");
    assertThat(Answers.codes(Answers.read(jff))).hasSize(21).endsWith("regex-label");
  }
}
