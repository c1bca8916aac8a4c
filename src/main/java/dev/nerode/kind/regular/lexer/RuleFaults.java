package dev.nerode.kind.regular.lexer;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects what is wrong with a rule file, so that one run reports every independent fault. */
final class RuleFaults {
  private static final int MOST_OF_A_KIND = 50;

  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  void error(String code, String message, Place place) {
    errors.add(Diagnostic.error(code, message).at(place));
    if (errors.size() == MOST_OF_A_KIND) {
      throwErrors();
    }
  }

  void warn(String code, String message, Place place) {
    if (warnings.size() < MOST_OF_A_KIND) {
      warnings.add(Diagnostic.warning(code, message).at(place));
    }
  }

  void throwErrors() {
    if (!errors.isEmpty()) {
      throw new InputException(byLine(errors));
    }
  }

  List<Diagnostic> warnings() {
    return byLine(warnings);
  }

  private static List<Diagnostic> byLine(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .sorted(Comparator.comparingInt(diagnostic -> diagnostic.place().line()))
        .toList();
  }
}
