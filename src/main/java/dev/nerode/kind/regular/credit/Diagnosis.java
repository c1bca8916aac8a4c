package dev.nerode.kind.regular.credit;

import dev.nerode.grading.Credit;
import dev.nerode.grading.Hint;
import java.util.List;

/** One way to understand a wrong answer: what it earns, and what to tell the student. */
record Diagnosis(Credit credit, List<Hint> hints) {}
