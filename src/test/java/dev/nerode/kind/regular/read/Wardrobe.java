package dev.nerode.kind.regular.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Types automata and expressions over {a, b} in random mixes of the ways in which people do. */
final class Wardrobe {
  /** State 0 is the start; {@code next[state][symbol]} lists the targets. */
  record Plain(List<List<List<Integer>>> next, List<Integer> accepting) {
    static Plain random(Random random) {
      int size = 2 + random.nextInt(4);
      boolean deterministic = random.nextBoolean();
      List<List<List<Integer>>> next = new ArrayList<>();
      for (int state = 0; state < size; state++) {
        List<List<Integer>> row = new ArrayList<>();
        for (int symbol = 0; symbol < 2; symbol++) {
          int count = deterministic ? 1 : random.nextInt(3);
          row.add(random.ints(0, size).distinct().limit(count).sorted().boxed().toList());
        }
        // Every state is reached, so that a rule names it.
        row.set(random.nextInt(2), List.of((state + 1) % size));
        next.add(row);
      }
      return new Plain(
          next,
          random.ints(0, size).distinct().limit(1 + random.nextInt(2)).sorted().boxed().toList());
    }

    boolean accepts(String word) {
      Set<Integer> states = Set.of(0);
      for (char symbol : word.toCharArray()) {
        states =
            states.stream()
                .flatMap(state -> next.get(state).get(symbol - 'a').stream())
                .collect(Collectors.toSet());
      }
      return states.stream().anyMatch(accepting::contains);
    }
  }

  private enum Markup {
    PLAIN,
    MARKDOWN,
    LATEX
  }

  private enum Marking {
    SIGNS,
    BRACKETS,
    COLUMN,
    KEYS,
    SENTENCES,
    TUPLE,
    /** Ways that Nerode does not know. */
    ODD
  }

  private final Random random;
  private final Markup markup;
  private final String naming;
  private boolean odd;

  Wardrobe(Random random) {
    this.random = random;
    markup = pick(Markup.values());
    naming =
        markup == Markup.LATEX
            ? pick("q_%d", "q_{%d}", "s_%d", "%c")
            : pick("q%d", "S%d", "q_%d", "%c", "q<sub>%d</sub>");
  }

  /** Whether some of what it typed is in a way that may be left to a person. */
  boolean isOdd() {
    return odd;
  }

  String dress(Plain plain) {
    boolean asRules = random.nextInt(3) == 0;
    Marking marking =
        asRules
            ? pick(Marking.KEYS, Marking.SENTENCES, Marking.TUPLE, Marking.ODD)
            : pick(Marking.values());
    List<String> blocks = new ArrayList<>(List.of(asRules ? rules(plain) : table(plain, marking)));
    for (String block : List.of(marks(plain, marking), decoration(plain), decoration(plain))) {
      blocks.add(random.nextInt(blocks.size() + 1), block);
    }
    blocks.add(0, title());
    blocks.removeIf(String::isEmpty);
    String text = String.join("\n\n", blocks);
    return markup == Markup.MARKDOWN && random.nextInt(8) == 0
        ? "> " + text.replace("\n", "\n> ")
        : text;
  }

  private String title() {
    return markup == Markup.LATEX
        ? pick("", "\\section*{Exercise 3}", "\\noindent\\textbf{My automaton}")
        : pick("", "## Exercise 3", "Homework two, by Sample Student", "**Solution:**");
  }

  private String decoration(Plain plain) {
    return pick(
        "",
        "",
        "It took me a while to find this.",
        bullet() + maths(name(1)) + ": some of the pattern has been seen",
        markup == Markup.MARKDOWN
            ? "| Word | Verdict |\n|---|---|\n| ab | "
                + (plain.accepts("ab") ? "accepted" : "rejected")
                + " |"
            : "",
        bullet() + bold("Language:") + " the words of the exercise");
  }

  private String table(Plain plain, Marking marking) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        new ArrayList<>(
            List.of(pick("State", maths(latexOr("\\delta", "δ"))), maths("a"), maths("b"))));
    String arrow = latexOr(pick("\\to ", "\\rightarrow "), pick("->", "→", "⟶", "➔", "→ "));
    String star =
        latexOr(
            pick("*", "\\ast ", "{}^{*}"),
            markup == Markup.MARKDOWN ? pick("*", "\\*", "∗") : pick("*", "★"));
    for (int state = 0; state < plain.next().size(); state++) {
      boolean accepts = plain.accepting().contains(state);
      String name = maths(name(state));
      if (marking == Marking.SIGNS) {
        name = maths((state == 0 ? arrow : "") + (accepts ? star : "") + name(state));
      } else if (marking == Marking.BRACKETS) {
        name +=
            (state == 0 ? " " + italic("(start)") : "")
                + (accepts
                    ? " " + italic(pick("(accept)", "(final)"))
                    : state > 0 ? pick("", " (waiting)") : "");
      } else if (marking == Marking.COLUMN && state == 0) {
        name = maths(arrow + name(state));
      }
      List<String> row = new ArrayList<>(List.of(name));
      plain.next().get(state).forEach(targets -> row.add(maths(set(targets, false))));
      if (marking == Marking.COLUMN) {
        row.add(
            accepts ? latexOr("yes", pick("yes", "✅", "✔️")) : latexOr("no", pick("no", "❌", "✗")));
      }
      rows.add(row);
    }
    if (marking == Marking.COLUMN) {
      rows.get(0).add(pick("Accepting?", "Final"));
    }
    return grid(marking != Marking.BRACKETS && random.nextInt(5) == 0 ? transposed(rows) : rows);
  }

  private static List<List<String>> transposed(List<List<String>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
        .toList();
  }

  private String grid(List<List<String>> rows) {
    if (markup == Markup.LATEX) {
      return "\\begin{tabular}{c|cc}\n"
          + joined(rows, "", " & ", pick(" \\\\", " \\\\ \\hline"))
          + "\n\\end{tabular}";
    } else if (markup == Markup.PLAIN) {
      return joined(rows, "", pick("   ", "\t", " | ", ";"), "");
    } else if (random.nextInt(4) == 0) {
      return "<table>\n" + joined(rows, "<tr><td>", "</td><td>", "</td></tr>") + "\n</table>";
    }
    return joined(rows, "| ", " | ", " |")
        .replaceFirst("\n", "\n" + "|:--".repeat(rows.get(0).size()) + "|\n");
  }

  private static String joined(
      List<List<String>> rows, String before, String between, String after) {
    return rows.stream()
        .map(row -> before + String.join(between, row) + after)
        .collect(Collectors.joining("\n"));
  }

  private String rules(Plain plain) {
    String form =
        markup == Markup.LATEX
            ? pick("\\delta(%s, %s) &= %s \\\\", "%s \\xrightarrow{%s} %s \\\\")
            : bullet()
                + pick(
                    "δ(%s, %s) = %s",
                    "`δ(%s,%s) → %s`", "%s --%s--> %s", "From %s, on %s go to %s.", "%s: %s ⇒ %s");
    List<String> lines = new ArrayList<>();
    for (int state = 0; state < plain.next().size(); state++) {
      for (int symbol = 0; symbol < 2; symbol++) {
        List<Integer> targets = plain.next().get(state).get(symbol);
        if (!targets.isEmpty()) {
          String rule = form.formatted(name(state), "ab".charAt(symbol), set(targets, false));
          lines.add(form.contains("`") ? rule.replace("<sub>", "").replace("</sub>", "") : rule);
        }
      }
    }
    String text = String.join("\n", lines);
    return markup == Markup.LATEX ? "\\begin{align*}\n" + text + "\n\\end{align*}" : text;
  }

  private String marks(Plain plain, Marking marking) {
    String start = maths(name(0));
    String set = set(plain.accepting(), true);
    List<String> accepting = plain.accepting().stream().map(state -> maths(name(state))).toList();
    String listed = String.join(" and ", accepting);
    String gap = pick(" ", "\n");
    String bullet = gap.equals(" ") ? bullet() : "";
    odd |= marking == Marking.ODD;
    return switch (marking) {
      case KEYS ->
          bullet
              + bold(pick("Start state:", "Initial state:", "Start:"))
              + gap
              + start
              + "\n"
              + bullet
              + pick(
                  bold(pick("Accept states:", "Set of final states:"))
                      + gap
                      + pick(maths(set), String.join(", ", accepting)),
                  maths("F = " + set));
      case SENTENCES ->
          pick("The start state is " + start + ".", start + " is the initial state.")
              + gap
              + pick(
                  "The accepting states are " + listed + ".",
                  listed + (accepting.size() > 1 ? " are" : " is") + " final.");
      case TUPLE -> {
        String middle = latexOr(", \\Sigma, \\delta, ", ", Σ, δ, ") + name(0) + ", ";
        yield pick(
            maths("M = (Q" + middle + set + ")"),
            "Let " + maths("M = (Q" + middle + "F)") + ", where " + maths("F = " + set) + ".");
      }
      case ODD ->
          pick("Start: " + start, "We set out from " + start)
              + "\n"
              + pick(
                  "Slutttilstand: " + listed,
                  "Double rings go round " + listed,
                  "Final: "
                      + accepting.get(0)
                      + "\nSo is, come to think of it, "
                      + accepting.get(accepting.size() - 1));
      default -> "";
    };
  }

  /** An expression in Java's notation, which has only a, b, |, * and brackets. */
  String dress(String expression) {
    String text;
    if (markup == Markup.LATEX) {
      String tex =
          expression
              .replace("|", pick(" \\cup ", " + ", " \\mid "))
              .replace("*", pick("^*", "^{*}", "^\\ast "))
              .replace("(", pick("(", "\\left(", "\\bigl("))
              .replace(")", pick(")", "\\right)"));
      text =
          pick(
                  "$%s$",
                  "$$\\displaystyle %s$$",
                  "\\[ R \\doteq %s \\]",
                  "\\begin{align*}\nR &= %s\n\\end{align*}",
                  "$\\boxed{%s}$",
                  "{\\large $%s$}",
                  "\\begin{equation}{%s}\\end{equation}",
                  "$\\mathtt{%s}$")
              .formatted(tex);
    } else {
      String signs = expression.replace("|", pick("|", " + ", " ∪ "));
      text =
          markup == Markup.MARKDOWN
              ? pick(
                  "`%s`".formatted(signs),
                  "```\n%s\n```".formatted(signs),
                  "- **Answer:** " + signs.replace("*", "\\*"),
                  "**" + signs.replace("*", "\\*") + "**",
                  "> " + signs,
                  signs.replace("*", "<sup>*</sup>"),
                  signs.replace("*", "^{*}"))
              : pick("%s", "c) %s", "Answer: %s.", "R = %s")
                  .formatted(signs.replace("*", pick("*", "∗", "＊")));
    }
    return Stream.of(title(), text, pick("", "That took me quite some time."))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  private String name(int state) {
    return naming.formatted(naming.equals("%c") ? 'A' + state : state);
  }

  private String set(List<Integer> states, boolean braced) {
    String names = states.stream().map(this::name).collect(Collectors.joining(", "));
    return states.isEmpty()
        ? latexOr("\\emptyset", pick("∅", "-", "—"))
        : braced || states.size() > 1 ? latexOr("\\{", "{") + names + latexOr("\\}", "}") : names;
  }

  private String maths(String text) {
    return markup == Markup.LATEX ? "$" + text + "$" : text;
  }

  private String bold(String text) {
    return markup == Markup.PLAIN ? text : latexOr("\\textbf{" + text + "}", "**" + text + "**");
  }

  private String italic(String text) {
    return markup == Markup.PLAIN
        ? text
        : latexOr("\\emph{" + text + "}", pick("*" + text + "*", "_" + text + "_"));
  }

  private String bullet() {
    return markup == Markup.LATEX ? "" : pick("", "- ", "* ", "• ", "1. ");
  }

  private String latexOr(String latex, String other) {
    return markup == Markup.LATEX ? latex : other;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
