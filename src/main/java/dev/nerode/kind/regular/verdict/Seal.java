package dev.nerode.kind.regular.verdict;

import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Fingerprint;
import java.util.List;

/**
 * What a sealed pack holds of a language: enough to recognise it, and some of its words.
 *
 * @param fingerprint the {@link Fingerprint#salted salted hash} of its minimal DFA
 * @param accepts words in the language, shortest first; {@code rejects} are words outside it
 */
public record Seal(String salt, String fingerprint, List<String> accepts, List<String> rejects) {
  /** The newest version of a seal's format, which includes how the hash is made. */
  public static final int VERSION = 1;

  boolean matches(Dfa minimal) {
    return Fingerprint.salted(minimal, salt).equals(fingerprint);
  }
}
