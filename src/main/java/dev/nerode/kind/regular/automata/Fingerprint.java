package dev.nerode.kind.regular.automata;

import dev.nerode.text.Alphabet;
import dev.nerode.text.Sha256;
import java.util.Arrays;
import java.util.List;

/**
 * Names a language by the hash of its canonical table. Users store fingerprints in overrides and
 * sealed packs, so what is hashed must never change.
 */
public final class Fingerprint {
  private static final int SHORT_DIGITS = 16;

  private Fingerprint() {}

  /** Sixteen hexadecimal digits for a {@link Hopcroft#minimise minimised} DFA. */
  public static String of(Dfa minimal) {
    return salted(minimal, "").substring(0, SHORT_DIGITS);
  }

  /** The whole SHA-256 of a salt and a minimised DFA, in hexadecimal. */
  public static String salted(Dfa minimal, String salt) {
    Sha256 hash = new Sha256();
    if (minimal.alphabet().hasNames()) {
      // No length is negative, so the names {ab, c} hash unlike the characters of "ab c".
      hash.add(-1);
    }
    for (String text : List.of(salt, minimal.alphabet().joined())) {
      int[] codePoints = Alphabet.codePoints(text);
      hash.add(codePoints.length);
      Arrays.stream(codePoints).forEach(hash::add);
    }
    for (int state = 0; state < minimal.size(); state++) {
      hash.add(minimal.isAccepting(state) ? 1 : 0);
      for (int symbol = 0; symbol < minimal.alphabet().size(); symbol++) {
        hash.add(minimal.next(state, symbol));
      }
    }
    return hash.finish();
  }
}
