package dev.nerode.kind.regular.automata;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.text.Sha256;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  private static String jdkHash(int... words) throws NoSuchAlgorithmException {
    ByteBuffer bytes = ByteBuffer.allocate(4 * words.length);
    bytes.asIntBuffer().put(words);
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.array()));
  }

  @Test
  void ourSha256IsTheJdksAtEveryLengthOfPadding() throws NoSuchAlgorithmException {
    Random random = new Random(1);
    for (int length = 0; length < 70; length++) {
      int[] words = random.ints(length).toArray();
      Sha256 hash = new Sha256();
      Arrays.stream(words).forEach(hash::add);
      assertThat(hash.finish()).isEqualTo(jdkHash(words));
    }
  }

  @Test
  void hashesTheSaltTheAlphabetAndEachRow() throws NoSuchAlgorithmException {
    assertThat(Fingerprint.salted(Examples.multipleOf(2), "s"))
        .isEqualTo(jdkHash(1, 's', 2, 'a', 'b', 1, 1, 0, 0, 0, 1));
  }

  /** Users keep fingerprints in their overrides, so this value must never change. */
  @Test
  void theFingerprintOfEvenlyManyAsIsPinned() {
    assertThat(Fingerprint.of(Examples.multipleOf(2))).isEqualTo("6d4a64792d826b0c");
  }
}
