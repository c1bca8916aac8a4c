package dev.nerode.report.steps;

import dev.nerode.report.Output;
import dev.nerode.step.Step;
import dev.nerode.text.CodeSpans;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Steps as Markdown with GitHub's tables. */
final class StepsMarkdown {
  private static final Pattern SIGN = Pattern.compile("[\\\\`*_|<>\\[\\]&#~$]");

  private StepsMarkdown() {}

  static void write(List<Step> steps, Output out) {
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (i > 0) {
        out.line();
      }
      if (step instanceof Step.Heading heading) {
        out.line("### " + escaped(heading.text()));
      } else if (step instanceof Step.Sentence sentence) {
        out.line(CodeSpans.rewritten(sentence.text(), StepsMarkdown::escaped, StepsMarkdown::code));
      } else if (step instanceof Step.Listing listing) {
        listing.lines().forEach(line -> out.line("    " + line));
      } else if (step instanceof Step.Table table) {
        out.line(row(table.header()));
        out.line("|" + "---|".repeat(table.header().size()));
        table.rows().forEach(row -> out.line(row(row)));
      }
    }
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(StepsMarkdown::escaped)
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String code(String text) {
    String fence = CodeSpans.fence(text, 1);
    return fence + (fence.length() == 1 ? text : " " + text + " ") + fence;
  }

  private static String escaped(String text) {
    return SIGN.matcher(text).replaceAll("\\\\$0");
  }
}
