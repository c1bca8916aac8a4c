package dev.nerode.syntax.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.InputException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TypedYamlTest {
  private static String shape(String yaml) {
    return shape(TypedYaml.parse(yaml));
  }

  private static String shape(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().stream()
          .map(entry -> entry.key() + "=" + shape(entry.value()))
          .collect(Collectors.joining(";", "{", "}"));
    }
    return node instanceof Node.Sequence list
        ? list.items().stream().map(TypedYamlTest::shape).collect(Collectors.joining(";", "[", "]"))
        : node.asText("it");
  }

  @Test
  void curlyQuotesAroundAValueQuoteIt() {
    assertThat(shape("a: [“”, “x, y”, ‘1’]\n“b”: “c: d” # e")).isEqualTo("{a=[;x, y;1];b=c: d}");
  }

  @Test
  void textInsideAValueIsLeftAlone() {
    assertThat(
            shape(
                "a: “Even” or “odd”\n"
                    + "b: \"x, “y”, z\"\n"
                    + "c: it’s – 'so\n"
                    + "  – “so”\n"
                    + "d: |\n"
                    + "  “x”\n"
                    + "  – [y\n"
                    + "e: “f”"))
        .isEqualTo("{a=“Even” or “odd”;b=x, “y”, z;c=it’s – 'so – “so”;d=“x”\n– [y\n;e=f}");
  }

  @Test
  void tabsIndentWhereTheirWidthDoesNotMatter() {
    assertThat(shape("a:\n\t- b: 1\n\t\tc: 2\n\t- b: 3\n\t  c: 4"))
        .isEqualTo("{a=[{b=1;c=2};{b=3;c=4}]}");
    assertThatThrownBy(() -> shape("a:\n  b:\n\tc: 1"))
        .hasMessageContaining("Tabs and spaces are mixed");
  }

  @Test
  void aTitleIsSkippedButNotAKeyThatLacksItsColon() {
    assertThat(shape("Week 3\n\na: 1")).isEqualTo("{a=1}");
    assertThatThrownBy(() -> shape("bank exercises\n\na: 1")).isInstanceOf(InputException.class);
  }
}
