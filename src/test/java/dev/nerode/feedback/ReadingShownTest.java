package dev.nerode.feedback;

import static dev.nerode.kind.regular.read.Answers.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.result.Grade;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A student can see what their typing was taken to be, and where it went wrong. */
class ReadingShownTest {
  private static List<List<String>> readAs(String text) {
    return FeedbackView.of(Grade.MISSING).showing(read(text, "xy").answer()).readAs();
  }

  @Test
  void aDefinitionIsShownAsATableAndAnExpressionInOurSigns() {
    assertThat(readAs("Start: s\nF = {t}\nδ(s,x) = t\nδ(t,y) = t"))
        .containsExactly(List.of("δ", "x", "y"), List.of("→s", "t", "-"), List.of("*t", "-", "t"));
    assertThat(readAs("B = x + y\nR = B*x")).containsExactly(List.of("(x|y)*x"));
  }

  @Test
  void aToolsFileNeedsNoShowing() {
    assertThat(read("<structure><type>re</type><expression>x</expression></structure>").typed())
        .isFalse();
    assertThat(read("x*").typed()).isTrue();
  }

  @Test
  void aPlaceIsOneInTheFileAsItWasTyped() {
    assertThatThrownBy(() -> read("| **δ** | x |\n|-|-|\n| $\\to q_0$ | $q_9$ |", "xy"))
        .isInstanceOfSatisfying(
            InputException.class,
            fault ->
                assertThat(fault.diagnostics().get(0).place().excerpt())
                    .containsExactly("| $\\to q_0$ | $q_9$ |", "               ^"));
    assertThat(read("**Answer:** $x y \\#$", "xy").unexplained().get(0).warning().place().excerpt())
        .containsExactly("**Answer:** $x y \\#$", "                 ^");
  }
}
