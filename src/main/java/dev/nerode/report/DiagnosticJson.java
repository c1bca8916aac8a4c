package dev.nerode.report;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.text.English;
import dev.nerode.text.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Diagnostics as JSON. */
public final class DiagnosticJson {
  private DiagnosticJson() {}

  /** One object each; {@code line} and {@code column} are there when known. */
  public static List<Object> of(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(DiagnosticJson::of).toList();
  }

  private static Object of(Diagnostic diagnostic) {
    Map<String, @Nullable Object> json =
        Values.object(
            "severity",
            English.keyword(diagnostic.severity()),
            "code",
            diagnostic.code(),
            "message",
            diagnostic.message());
    Place place = diagnostic.place();
    if (place.line() > 0) {
      json.put("line", place.line());
    }
    if (place.line() > 0 && place.column() > 0) {
      json.put("column", place.column());
    }
    return json;
  }
}
