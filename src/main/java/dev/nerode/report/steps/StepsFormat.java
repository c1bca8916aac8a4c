package dev.nerode.report.steps;

import dev.nerode.report.Json;
import dev.nerode.report.Output;
import dev.nerode.step.Step;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The forms that a worked solution is printed in. */
public enum StepsFormat {
  TEXT,
  MARKDOWN,
  LATEX,
  JSON;

  /** Writes the steps. JSON has them under "steps", after the keys of {@code result}. */
  public void write(List<Step> steps, Supplier<Map<String, @Nullable Object>> result, Output out) {
    switch (this) {
      case TEXT -> StepsText.write(steps, out);
      case MARKDOWN -> StepsMarkdown.write(steps, out);
      case LATEX -> StepsLatex.write(steps, out);
      case JSON -> {
        Map<String, @Nullable Object> json = result.get();
        json.put("steps", StepsJson.steps(steps));
        String line = Json.line(json);
        out.verbatim(out.isUnicode() ? line : inAscii(line));
      }
    }
  }

  /** JSON has characters beyond ASCII only inside strings, where an escape means the same. */
  private static String inAscii(String json) {
    StringBuilder ascii = new StringBuilder();
    for (char c : json.toCharArray()) {
      ascii.append(
          c < 0x80 ? String.valueOf(c) : "\\u" + Integer.toHexString(0x10000 | c).substring(1));
    }
    return ascii.toString();
  }
}
