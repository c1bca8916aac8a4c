package dev.nerode.text;

/** SHA-256 (FIPS 180-4) of big-endian {@code int}s. The JDK's does not compile to JavaScript. */
public final class Sha256 {
  private static final int[] ROUND_CONSTANTS = rootFractions(64, 3);
  private static final int[] INITIAL_STATE = rootFractions(8, 2);

  private final int[] state = INITIAL_STATE.clone();
  private final int[] schedule = new int[64];
  private int added;

  /**
   * The first 32 bits after the point of the roots of the first primes, as the standard has them.
   */
  private static int[] rootFractions(int count, int degree) {
    int[] fractions = new int[count];
    for (int candidate = 2, found = 0; found < count; candidate++) {
      int divisor = 2;
      while (candidate % divisor != 0) {
        divisor++;
      }
      if (divisor == candidate) {
        fractions[found++] = (int) (long) (Math.pow(candidate, 1.0 / degree) * 0x1p32);
      }
    }
    return fractions;
  }

  /** Adds a text's length and then its code points, so that no two lists of texts run together. */
  public void add(String text) {
    add(text.codePointCount(0, text.length()));
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      add(text.codePointAt(at));
    }
  }

  /** Adds four bytes. */
  public void add(int word) {
    schedule[added++ % 16] = word;
    if (added % 16 == 0) {
      compress();
    }
  }

  /** The hash of all that was added, in hexadecimal. */
  public String finish() {
    int length = added;
    add(0x80000000);
    while (added % 16 != 14) {
      add(0);
    }
    add(length >>> 27);
    add(length << 5);
    StringBuilder hex = new StringBuilder();
    for (int word : state) {
      for (int shift = 28; shift >= 0; shift -= 4) {
        hex.append(Character.forDigit((word >>> shift) & 15, 16));
      }
    }
    return hex.toString();
  }

  private void compress() {
    for (int t = 16; t < 64; t++) {
      int far = schedule[t - 15];
      int near = schedule[t - 2];
      schedule[t] =
          schedule[t - 16]
              + (rotations(far, 7, 18) ^ (far >>> 3))
              + schedule[t - 7]
              + (rotations(near, 17, 19) ^ (near >>> 10));
    }
    int[] v = state.clone();
    for (int t = 0; t < 64; t++) {
      int choice = (v[4] & v[5]) ^ (~v[4] & v[6]);
      int majority = (v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]);
      int first =
          v[7]
              + (rotations(v[4], 6, 11) ^ Integer.rotateRight(v[4], 25))
              + choice
              + ROUND_CONSTANTS[t]
              + schedule[t];
      int second = (rotations(v[0], 2, 13) ^ Integer.rotateRight(v[0], 22)) + majority;
      System.arraycopy(v, 0, v, 1, 7);
      v[4] += first;
      v[0] = first + second;
    }
    for (int i = 0; i < 8; i++) {
      state[i] += v[i];
    }
  }

  private static int rotations(int word, int first, int second) {
    return Integer.rotateRight(word, first) ^ Integer.rotateRight(word, second);
  }
}
