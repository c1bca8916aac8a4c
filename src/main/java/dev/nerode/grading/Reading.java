package dev.nerode.grading;

import dev.nerode.diagnostic.Diagnostic;
import java.util.List;

/**
 * An answer, and what its reader had to say about the file.
 *
 * @param format the format's name for people, such as "JFLAP"
 */
public record Reading(Answer answer, String format, List<Diagnostic> diagnostics) {}
