package dev.nerode.syntax.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TreeReadersTest {
  private static final String JSON =
      """
      {"start": "q\\u0030\\n", "accept": [1, -2.50e+3, true, null],
       "transitions": {"q0": {"0": [], "1": {}}}}
      """;
  private static final String YAML =
      """
      start: &first 011 # a name
      accept: &both [*first, "no"]
      transitions:
        q0: {0: *both, 1: ~}
        q1:
          - |
            text
          -
      """;
  private static final String NOISE = "<>/&;#\"'=!?-[]{}:,*\\ \n\t\u0001x0λ";
  private static final ObjectMapper JACKSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  @Test
  void scalarsAreTheTextTypedAndAliasesAreResolved() {
    assertThat(texts(JsonReader.read(JSON), "start")).containsExactly("q0\n");
    assertThat(texts(JsonReader.read(JSON), "accept")).containsExactly("1", "-2.50e+3", "true", "");
    assertThat(texts(YamlReader.read(YAML), "accept")).containsExactly("011", "no");
  }

  @Property(seed = "72", tries = 2000)
  void damagedJsonIsRefusedExactlyIfJacksonRefusesIt(@ForAll long seed) {
    String text = damaged(JSON, seed);
    assertThat(fault(() -> JsonReader.read(text)).isEmpty())
        .as(text)
        .isEqualTo(catchThrowable(() -> JACKSON.readTree(text)) == null);
  }

  @Property(seed = "73", tries = 1000)
  void aFaultInYamlHasALine(@ForAll long seed) {
    String text = damaged(YAML, seed);
    fault(() -> YamlReader.read(text))
        .ifPresent(fault -> assertThat(fault.place().line()).as(text).isPositive());
  }

  @Test
  void aControlCharacterIsShownWhereItIs() {
    Place place = fault(() -> YamlReader.read("a: \uD83D\uDE00\nb: x\u0001")).orElseThrow().place();
    assertThat(List.of(place.line(), place.column())).containsExactly(2, 5);
  }

  @Test
  void yamlMayBeLongerThanSnakeYamlAllowsByDefault() {
    String text = ("- " + "x".repeat(98) + "\n").repeat(40_000);
    assertThat(YamlReader.read(text).asList()).hasSize(40_000);
  }

  @Test
  void aliasesCountAsWrittenOut() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 30; i++) {
      aliases.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertThatThrownBy(() -> YamlReader.read(aliases.toString()))
        .hasMessageContaining("more than 300,000 values");
  }

  @Test
  void nestingIsLimited() {
    String deepest = "[".repeat(TreeLimits.MAX_DEPTH) + "]".repeat(TreeLimits.MAX_DEPTH);
    assertThat(JsonReader.read(deepest)).isEqualTo(YamlReader.read(deepest));
    assertThatThrownBy(() -> JsonReader.read("[" + deepest + "]")).hasMessageContaining("nested");
    assertThatThrownBy(() -> YamlReader.read("[" + deepest + "]")).hasMessageContaining("nested");
  }

  private static String damaged(String text, long seed) {
    Random random = new Random(seed);
    int at = random.nextInt(text.length());
    String inserted = random.nextBoolean() ? "" : "" + NOISE.charAt(random.nextInt(NOISE.length()));
    return text.substring(0, at)
        + inserted
        + text.substring(Math.min(text.length(), at + random.nextInt(3)));
  }

  private static List<String> texts(Node root, String key) {
    return root.asMapping("the file").get(key).orElseThrow().asList().stream()
        .map(item -> item.asText(key))
        .toList();
  }

  private static Optional<Diagnostic> fault(Runnable parse) {
    return Optional.ofNullable(catchThrowableOfType(InputException.class, parse::run))
        .map(e -> e.diagnostics().get(0));
  }
}
