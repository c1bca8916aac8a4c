package dev.nerode.kind.regular.credit;

import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import java.util.List;

/** One way to understand a wrong answer: what it earns, and what to tell the student. */
record Diagnosis(Credit credit, List<Hint> hints) {}
