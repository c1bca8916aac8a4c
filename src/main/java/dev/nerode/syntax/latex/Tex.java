package dev.nerode.syntax.latex;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.text.Notation;
import java.util.List;

/** Reads the names and labels in LaTeX. */
public final class Tex {
  /** Each command with its sign. */
  private static final String[][] SIGNS = {
    {"varepsilon", "ε"},
    {"epsilon", "ε"},
    {"eps", "ε"},
    {"textepsilon", "ε"},
    {"lambda", "λ"},
    {"Lambda", "Λ"},
    {"emptyset", "∅"},
    {"varnothing", "∅"},
    {"phi", "φ"},
    {"Phi", "Φ"},
    {"Sigma", "Σ"},
    {"delta", "δ"},
    {"Delta", "Δ"},
    {"alpha", "α"},
    {"beta", "β"},
    {"gamma", "γ"},
    {"sigma", "σ"},
    {"rightarrow", "→"},
    {"to", "→"},
    {"longrightarrow", "→"},
    {"Rightarrow", "→"},
    {"leftarrow", "←"},
    {"leftrightarrow", "↔"},
    {"ast", "∗"},
    {"star", "∗"},
    {"cup", "∪"},
    {"mid", "|"},
    {"vert", "|"},
    {"cdot", "·"},
    {"circ", "∘"},
    {"ldots", "…"},
    {"dots", "…"},
    {"cdots", "…"},
    {"backslash", "\\"},
    {"textbackslash", "\\"},
    {"sim", "~"},
    {"textasciicircum", "^"},
    {"textvisiblespace", " "},
    {"prime", "'"},
    {"lbrace", "{"},
    {"rbrace", "}"},
    {"newline", ","},
    {"quad", " "}
  };

  /** Commands that change only how their text looks. */
  private static final List<String> STYLES =
      List.of(
          ("text textbf textit textrm textsf texttt textsc emph mathrm mathbf mathit mathsf mathtt"
                  + " mathcal mathbb mbox hbox ensuremath boldsymbol bm bf it rm sf tt ttfamily"
                  + " bfseries tiny scriptsize footnotesize small normalsize large Large left right"
                  + " displaystyle scriptstyle shortstack substack makecell strut hline toprule"
                  + " midrule bottomrule centering underline")
              .split(" "));

  private Tex() {}

  /** The text that a piece of LaTeX shows, with {@code q_{0}} as q0. Unknown commands stay. */
  public static String plain(String tex) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < tex.length(); at++) {
      char c = tex.charAt(at);
      if (c == '\\' && at + 1 < tex.length()) {
        int end = endOfCommand(tex, at);
        text.append(shown(tex.substring(at + 1, end)));
        at = end - 1;
      } else if ("${}_^".indexOf(c) < 0) {
        text.append(c == '~' || c == '\n' ? ' ' : c);
      }
    }
    return text.toString();
  }

  /**
   * The text of an arrow's label.
   *
   * @throws InputException if it has a command whose meaning only TeX knows
   */
  public static String label(String tex, Place place) {
    for (int at = tex.indexOf('\\'); at >= 0 && at + 1 < tex.length(); ) {
      int end = endOfCommand(tex, at);
      String command = tex.substring(at, end);
      if (shown(command.substring(1)).equals(command)) {
        throw new InputException(
            "tex-macro",
            "Nerode does not run TeX, so it cannot read "
                + Notation.shortened(command)
                + " in this label. Write the symbol itself.",
            place);
      }
      at = tex.indexOf('\\', end);
    }
    return plain(tex);
  }

  /** Where the command that starts at a backslash ends. */
  private static int endOfCommand(String tex, int backslash) {
    int end = backslash + 1;
    while (end < tex.length() && tex.charAt(end) < 0x80 && Character.isLetter(tex.charAt(end))) {
      end++;
    }
    return Math.min(Math.max(end, backslash + 2), tex.length());
  }

  private static String shown(String command) {
    if (command.length() == 1 && !Character.isLetter(command.charAt(0))) {
      return switch (command) {
        case "\\" -> ",";
        case ",", ";", ":", "!", "(", ")" -> "";
        default -> command;
      };
    }
    for (String[] pair : SIGNS) {
      if (pair[0].equals(command)) {
        return pair[1];
      }
    }
    return STYLES.contains(command) ? "" : "\\" + command;
  }
}
