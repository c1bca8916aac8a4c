package dev.nerode.report.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads an earlier {@code results.json} one result at a time, so its size does not matter. */
final class ResultsFile {
  /**
   * One result. Scores are in hundredths; the name and the lateness may be empty.
   *
   * @param overridden if a person set the score, the answer's fingerprint, or "null" for none
   */
  record ScoreRow(
      String student,
      String name,
      String exercise,
      long score,
      long points,
      String late,
      @Nullable String overridden) {}

  private static final Set<String> SECTIONS = Set.of("version", "results", "similar", "notices");
  private static final Set<String> NEEDED =
      Set.of("student", "exercise", "status", "score", "points");

  private static final Map<String, String> TELLING =
      Map.of("late", "description", "credit", "method");

  private ResultsFile() {}

  /** Hands over each result. False, perhaps after some, if this is not a whole file of Nerode's. */
  static boolean read(Path file, Consumer<ScoreRow> rows) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file);
        JsonParser json = new JsonFactory().createParser(in)) {
      Set<String> sections = new HashSet<>();
      int results = 0;
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String section = json.currentName();
        sections.add(section);
        if (json.nextToken() == JsonToken.START_ARRAY && section.equals("results")) {
          for (; json.nextToken() == JsonToken.START_OBJECT; results++) {
            rows.accept(row(json));
          }
        } else {
          json.skipChildren();
        }
      }
      return results > 0 && sections.containsAll(SECTIONS) && json.nextToken() == null;
    } catch (IOException | ArithmeticException | NumberFormatException e) {
      return false;
    }
  }

  private static ScoreRow row(JsonParser json) throws IOException {
    Map<String, String> fields = fields(json);
    if (!fields.keySet().containsAll(NEEDED)) {
      throw new IOException("Not a result");
    }
    return new ScoreRow(
        fields.getOrDefault("student", ""),
        fields.getOrDefault("name", ""),
        fields.getOrDefault("exercise", ""),
        hundredths(fields.getOrDefault("score", "")),
        hundredths(fields.getOrDefault("points", "")),
        fields.getOrDefault("late", ""),
        "override".equals(fields.get("credit"))
            ? fields.getOrDefault("fingerprint", "null")
            : null);
  }

  /** An object's plain values, with one that stands for each of the objects in it. */
  private static Map<String, String> fields(JsonParser json) throws IOException {
    Map<String, String> fields = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT && TELLING.containsKey(name)) {
        fields.put(name, fields(json).getOrDefault(TELLING.get(name), ""));
      } else if (value.isScalarValue()) {
        fields.put(name, json.getText());
      } else {
        json.skipChildren();
      }
    }
    return fields;
  }

  private static long hundredths(String number) {
    return new BigDecimal(number).scaleByPowerOfTen(2).longValueExact();
  }
}
