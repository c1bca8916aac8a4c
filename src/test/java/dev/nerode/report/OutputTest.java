package dev.nerode.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class OutputTest {
  private static String written(boolean colour, boolean unicode, Consumer<Output> content) {
    StringWriter text = new StringWriter();
    content.accept(new Output(text, colour, unicode));
    return text.toString();
  }

  @Test
  void coloursOnlyWhereAsked() {
    Consumer<Output> content = out -> out.text("ok", Output.Style.GOOD).line("!");
    assertThat(written(true, true, content)).isEqualTo("\u001b[32mok\u001b[0m!\n");
    assertThat(written(false, true, content)).isEqualTo("ok!\n");
  }

  @Test
  void textCannotForgeALineOrAColour() {
    assertThat(Output.captured(out -> out.line("a\nb\u001b[31m")))
        .isEqualTo("a\\u000ab\\u001b[31m\n");
  }

  @Test
  void spellsSignsOutInAscii() {
    assertThat(written(false, false, out -> out.text("δ(q, ε) → ∅, Zoë 中")))
        .isEqualTo("delta(q, eps) -> {}, Zoe <U+4E2D>");
  }

  @Test
  void wrapsAParagraphUnderItsLead() {
    assertThat(Output.captured(out -> out.paragraph("note: ", "word ".repeat(21))))
        .isEqualTo("note:" + " word".repeat(19) + "\n      word word\n");
  }

  @Test
  void alignsColumnsAsTheyAreShown() {
    List<List<String>> rows = List.of(List.of("w", "n"), List.of("ε", "10"));
    assertThat(written(false, false, out -> out.table("> ", rows, column -> column == 1)))
        .isEqualTo("> w     n\n> eps  10\n");
  }

  @Test
  void theMarkFollowsASignThatIsSpelledOut() {
    Diagnostic fault = Diagnostic.error("code", "Stray bracket.").at(Place.in("ε|)", 2));
    assertThat(written(false, false, out -> out.diagnostic("error: ", fault)))
        .isEqualTo(
            """
            error: Line 1: Stray bracket.
                     eps|)
                         ^
            """);
  }
}
