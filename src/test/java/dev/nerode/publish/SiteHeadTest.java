package dev.nerode.publish;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SiteHeadTest {
  // The SHA-256 of "abc" and of the empty text, from the standard's examples.
  private static final String ABC = "ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=";
  private static final String EMPTY = "47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=";

  private static String page(String hash, String pack, String program) {
    return """
    <meta content="'sha256-%s'">
    <script id="pack" type="application/json">%s</script>
    <script id="program">%s</script>
    </body>
    </html>
    """
        .formatted(hash, pack, program);
  }

  @Test
  void isTheSameForEveryPackAndEveryBuild() {
    assertThat(Site.head(page(ABC, "{}", "abc")))
        .contains("<meta content=\"'sha256-'\">\n")
        .isEqualTo(Site.head(page(EMPTY, "[1]", "")));
  }

  @Test
  void isNotGivenForAnEditedPage() {
    assertThat(Site.head(page(ABC, "{}", "abd"))).isEmpty();
    assertThat(Site.head(page(ABC, "{}", "abc").replace("</body>", "Due Friday</body>"))).isEmpty();
  }
}
