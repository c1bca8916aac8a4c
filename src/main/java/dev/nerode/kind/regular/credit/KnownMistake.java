package dev.nerode.kind.regular.credit;

import dev.nerode.grading.result.Share;
import dev.nerode.kind.regular.automata.Dfa;

/**
 * A wrong language that the teacher has marked in advance.
 *
 * @param language its minimal DFA, over the exercise's alphabet
 * @param comment for the student, or ""
 */
public record KnownMistake(Dfa language, Share share, String comment) {}
