package dev.nerode.report;

import dev.nerode.text.Notation;
import dev.nerode.textbook.Step;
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
        out.line("\\subsection*{" + escaped(heading.text()) + "}");
      } else if (step instanceof Step.Sentence sentence) {
        out.line(CodeSpans.rewritten(sentence.text(), StepsLatex::escaped, StepsLatex::code));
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
    return cells.stream().map(StepsLatex::escaped).collect(Collectors.joining(" & ", "", " \\\\"));
  }

  private static String code(String text) {
    return "\\texttt{" + escaped(text) + "}";
  }

  private static String escaped(String text) {
    return Notation.printable(text)
        .codePoints()
        .mapToObj(StepsLatex::escaped)
        .collect(Collectors.joining())
        .replace("--", "-{}-");
  }

  /** A bare * or [ at the start of a row would be read as an argument of the \\ before it. */
  private static String escaped(int character) {
    String plain = Character.toString(character);
    return switch (character) {
      case '#', '%', '&', '_', '$' -> "\\" + plain;
      case '{', '}' -> "$\\" + plain + "$";
      case '[', ']' -> "{" + plain + "}";
      case '<', '>', '|' -> "$" + plain + "$";
      case '\\' -> "$\\backslash$";
      case '^', '~' -> "\\" + plain + "{}";
      case '"', '`' -> "\\texttt{\\char" + character + "}";
      case '*' -> "$^*$";
      case '⁺' -> "$^+$";
      case '′' -> "$'$";
      case 'ε' -> "$\\varepsilon$";
      case 'λ' -> "$\\lambda$";
      case 'δ' -> "$\\delta$";
      case 'Σ' -> "$\\Sigma$";
      case '∅' -> "$\\emptyset$";
      case '→' -> "$\\rightarrow$";
      case '∪' -> "$\\cup$";
      case '×' -> "$\\times$";
      case '·' -> "$\\cdot$";
      case '…' -> "\\ldots{}";
      default -> plain;
    };
  }
}
