package dev.nerode.report.steps;

import dev.nerode.report.Output;
import dev.nerode.step.Step;
import dev.nerode.syntax.latex.Latex;
import dev.nerode.text.CodeSpans;
import java.util.List;
import java.util.stream.Collectors;

/** Steps as LaTeX for the body of a document. It needs no package. */
final class StepsLatex {
  private StepsLatex() {}

  static void write(List<Step> steps, Output out) {
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (i > 0) {
        out.line();
      }
      if (step instanceof Step.Heading heading) {
        out.line("\\subsection*{" + Latex.text(heading.text()) + "}");
      } else if (step instanceof Step.Sentence sentence) {
        out.line(CodeSpans.rewritten(sentence.text(), Latex::text, StepsLatex::code));
      } else if (step instanceof Step.Listing listing) {
        out.line("\\begin{quote}");
        listing.lines().forEach(line -> out.line(code(line) + "\\par"));
        out.line("\\end{quote}");
      } else if (step instanceof Step.Table table) {
        out.line("\\begin{center}");
        out.line("\\begin{tabular}{l|" + "l".repeat(table.header().size() - 1) + "}");
        out.line(row(table.header()) + " \\hline");
        table.rows().forEach(row -> out.line(row(row)));
        out.line("\\end{tabular}");
        out.line("\\end{center}");
      }
    }
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Latex::text).collect(Collectors.joining(" & ", "", " \\\\"));
  }

  private static String code(String text) {
    return "\\texttt{" + Latex.text(text) + "}";
  }
}
