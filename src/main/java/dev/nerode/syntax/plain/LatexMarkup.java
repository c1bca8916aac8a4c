package dev.nerode.syntax.plain;

import dev.nerode.syntax.plain.Groups.Purpose;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows LaTeX through a file: maths mode, commands, environments, groups and scripts. */
final class LatexMarkup {
  /** How sure it is that the text is LaTeX. */
  enum Setting {
    /** Any typed text, in which some maths may stand. */
    TEXT,
    DOCUMENT,
    /** An expression and nothing else. */
    FORMULA,
    /** The text of a node or an arrow, which is read just as TeX shows it. */
    LABEL
  }

  private static final List<String> TABLES =
      List.of("tabular", "tabularx", "tabu", "longtable", "array", "tblr", "matrix", "NiceTabular");
  private static final List<String> DISPLAYS =
      List.of(
          "align",
          "aligned",
          "alignat",
          "flalign",
          "equation",
          "eqnarray",
          "gather",
          "gathered",
          "multline",
          "split",
          "displaymath",
          "math",
          "cases");
  private static final List<String> VERBATIM =
      List.of("verbatim", "Verbatim", "lstlisting", "minted");
  private static final int LONGEST_MACRO = 40;

  private final Page page;
  private final Groups groups;
  private final Symbols symbols;
  private final Setting setting;
  private final Predicate<String> repeatsWhole;
  private final Map<String, String> macros = new HashMap<>();

  /** What ends the maths that is open, or "". */
  private String closer = "";

  private int tables;
  private int displays;
  private boolean verbatim;

  /** What the next group is for, if a command has said so. */
  private @Nullable Purpose announced;

  LatexMarkup(
      Page page, Groups groups, Symbols symbols, Setting setting, Predicate<String> repeatsWhole) {
    this.page = page;
    this.groups = groups;
    this.symbols = symbols;
    this.setting = setting;
    this.repeatsWhole = repeatsWhole;
  }

  boolean inMaths() {
    return !closer.isEmpty() || displays > 0 || setting == Setting.LABEL;
  }

  /** Whether TeX, and not Markdown, gives the signs here their meaning. */
  boolean governs() {
    return !verbatim && (inMaths() || tables > 0 || setting == Setting.DOCUMENT);
  }

  boolean inTable() {
    return tables > 0;
  }

  /** Maths in a line of text ends with its paragraph, closed or not. */
  void endParagraph() {
    closer = closer.equals("$") ? "" : closer;
    if (!governs()) {
      groups.clear();
    }
  }

  /** Reads the markup that comes next, if it is LaTeX. */
  boolean read(TypedLine line) {
    if (verbatim && !line.sees("\\end{")) {
      return false;
    }
    int offset = line.offset();
    char c = line.peek(0);
    Purpose purpose = announced;
    announced = c == ' ' ? announced : null;
    if (!closer.isEmpty() && line.skip(closer)) {
      closer = "";
    } else if (c == '$' && setting == Setting.LABEL) {
      line.skip("$");
    } else if (!inMaths() && opensMaths(line)) {
      return true;
    } else if (c == '\\') {
      return isLetter(line.peek(1)) ? command(line) : controlSign(line);
    } else if (c == '{'
        && (purpose != null
            || governs()
            || !groups.isEmpty()
            || switchesStyle(line, line.at() + 1))) {
      line.skip("{");
      groups.open(purpose != null ? purpose : bare(line), offset);
    } else if (c == '}' && !groups.isEmpty()) {
      line.skip("}");
      int next = line.endOfRun(line.at(), space -> space == ' ' && inMaths());
      boolean repeated =
          setting != Setting.LABEL
              && Stream.of("^", "*", "∗", "+", "?", "\\ast", "\\star")
                  .anyMatch(sign -> line.text().startsWith(sign, next));
      groups.close(repeated, repeatsWhole, offset);
    } else if (c == '_' || c == '^') {
      return script(line);
    } else if (c == '%' && setting == Setting.DOCUMENT) {
      line.moveTo(line.text().length());
    } else if ((c == '~' && governs())
        || (c == '&' && inMaths() && tables == 0 && !symbols.has(c))) {
      line.moveTo(line.at() + 1);
      page.line().append(' ', offset);
    } else {
      return false;
    }
    return true;
  }

  /** Whether a size or a font with no argument is set at an index, as in {\\large …}. */
  private static boolean switchesStyle(TypedLine line, int at) {
    if (line.charAt(at) != '\\') {
      return false;
    }
    int end = line.endOfRun(at + 1, LatexMarkup::isLetter);
    Commands.Command command = Commands.named(line.text().substring(at + 1, end));
    return command != null && command.effect() != Commands.Effect.SIGN && line.charAt(end) != '{';
  }

  /** The purpose of braces that follow no command. */
  private Purpose bare(TypedLine line) {
    if (setting == Setting.LABEL || line.sees("_") || line.sees("^")) {
      return Purpose.HIDDEN;
    }
    return switchesStyle(line, line.at()) ? Purpose.STYLE : Purpose.BRACES;
  }

  private boolean opensMaths(TypedLine line) {
    String closing = MathsFrame.closerOf(line, symbols, governs());
    line.moveTo(line.at() + closing.length());
    closer = closing;
    return !closing.isEmpty();
  }

  /** A subscript joins its name, as in q0. A raised star or prime is the plain one. */
  private boolean script(TypedLine line) {
    char c = line.peek(0);
    boolean braced = line.peek(1) == '{';
    if ((symbols.has(c) && setting != Setting.LABEL) || !(inMaths() || (braced && c == '_'))) {
      return false;
    }
    boolean dropped =
        c == '_'
            || setting == Setting.LABEL
            || Stream.of("^*", "^'", "^\\ast", "^\\star", "^\\prime").anyMatch(line::sees);
    if (dropped || braced) {
      line.moveTo(line.at() + 1);
      announced = !braced ? null : dropped ? Purpose.HIDDEN : Purpose.SUPERSCRIPT;
    }
    return dropped || braced;
  }

  /** A backslash and one sign: a new row, a space, or an escape. */
  private boolean controlSign(TypedLine line) {
    int offset = line.offset();
    char sign = line.peek(1);
    boolean endsLine = line.text().length() - line.at() <= 3 && !symbols.mayHave('\\');
    if (sign == '\\' && closer.equals("$") && tables == 0 && "{}".indexOf(line.peek(2)) >= 0) {
      // GitHub's Markdown eats one backslash.
      line.moveTo(line.at() + 1);
    } else if (sign == '\\' && (governs() || endsLine)) {
      line.skip("\\\\");
      if (line.sees("[") && (Character.isDigit(line.peek(1)) || "-.".indexOf(line.peek(1)) >= 0)) {
        line.group('[', ']');
      }
      page.endLine(line.offset());
    } else if (setting == Setting.LABEL && line.at() + 1 < line.text().length()) {
      line.moveTo(line.at() + 2);
      page.line().literal(",;:!()".indexOf(sign) >= 0 ? "" : String.valueOf(sign), offset);
    } else if (governs() && " ,;:!".indexOf(sign) >= 0) {
      line.moveTo(line.at() + 2);
      page.line().append(' ', offset);
    } else if ((sign == '{' || sign == '}') && (governs() || symbols.lacks(sign))) {
      // In Σ\{1} the backslash takes a set away.
      boolean subtracts = sign == '{' && !governs() && line.find("\\}", line.at()) < 0;
      line.moveTo(line.at() + 2);
      page.line().literal((subtracts ? "∖" : "") + sign, offset);
    } else if (governs() && "#%&_$".indexOf(sign) >= 0) {
      line.moveTo(line.at() + 2);
      page.line().literal(String.valueOf(sign), offset);
    } else {
      return false;
    }
    return true;
  }

  private boolean command(TypedLine line) {
    int offset = line.offset();
    int from = line.at();
    String name = knownPrefix(name(line));
    Commands.Command command = Commands.named(name);
    line.moveTo(from + 1 + name.length());
    if (macros.containsKey(name)) {
      page.line().append(macros.get(name), offset);
      line.skip("{}");
    } else if (command != null) {
      apply(command, line, offset);
    } else if (!structure(name, line, offset)) {
      page.line().append('\\' + name, offset);
    }
    return true;
  }

  /** The whole name; but "\cupb" is ∪ and b where the rest is a word over the alphabet. */
  private String knownPrefix(String name) {
    boolean known = Commands.named(name) != null || macros.containsKey(name);
    for (int end = Math.min(name.length() - 1, LONGEST_MACRO); !known && end > 2; end--) {
      Commands.Command command = Commands.named(name.substring(0, end));
      if (command != null && !command.sign().isEmpty() && symbols.maySpell(name.substring(end))) {
        return name.substring(0, end);
      }
    }
    return name;
  }

  private void apply(Commands.Command command, TypedLine line, int offset) {
    if (command.hidden() > 0 || command.effect() == Commands.Effect.HEADING) {
      line.skip("*");
      line.group('[', ']');
      line.group('(', ')');
    }
    for (int argument = 0; argument < command.hidden(); argument++) {
      line.group('{', '}');
    }
    switch (command.effect()) {
      case SIGN -> {
        line.skip("{}");
        boolean isSpace =
            command.sign().equals("␣") && setting != Setting.LABEL && symbols.mayHave(' ');
        page.line().literal(isSpace ? " " : command.sign(), offset);
      }
      case NEW_LINE -> {
        page.endLine(offset);
        line.group('[', ']').ifPresent(label -> page.line().append(Unwrapper.label(label), offset));
      }
      case RULE -> page.ruleOff();
      case HEADING -> {
        page.endBlock(offset);
        page.mark(Line.Trait.HEADING);
        announced = Purpose.HIDDEN;
      }
      default -> {
        if (command.effect() == Commands.Effect.EMPHASIS) {
          page.mark(Line.Trait.EMPHASISED);
        }
        announced = Purpose.STYLE;
      }
    }
  }

  /** Reads a command that has more to it than {@link Commands} can say, if this is one. */
  private boolean structure(String name, TypedLine line, int offset) {
    switch (name) {
      case "begin", "end" -> environment(name.equals("begin"), line, offset);
      case "newcommand", "renewcommand", "providecommand", "def" -> define(line);
      case "multicolumn" -> {
        int width =
            line.group('{', '}')
                    .orElse("")
                    .chars()
                    .filter(Character::isDigit)
                    .findFirst()
                    .orElse('1')
                - '0';
        line.group('{', '}');
        page.line()
            .append(argument(line) + " &".repeat(Math.max(0, Math.min(width, 9) - 1)), offset);
      }
      case "verb" -> {
        int end = line.find(String.valueOf(line.peek(0)), line.at() + 1);
        for (int at = line.at() + 1; at < end; at++) {
          page.line().append(line.charAt(at), line.offset() + at - line.at());
        }
        line.moveTo(Math.max(end + 1, line.at()));
      }
      case "xrightarrow" -> page.line().append(" -" + argument(line) + "-> ", offset);
      case "overset", "stackrel" -> {
        String above = argument(line);
        String below = argument(line);
        page.line()
            .append(
                below.equals("→") ? " -" + above + "-> " : below.equals("=") ? below : "\\" + name,
                offset);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static String argument(TypedLine line) {
    return Unwrapper.label(line.group('{', '}').orElse("")).strip();
  }

  private void environment(boolean begins, TypedLine line, int offset) {
    String name = line.group('{', '}').orElse("").replace("*", "");
    int step = begins ? 1 : -1;
    if (DISPLAYS.contains(name) || name.equals("array")) {
      displays = Math.max(0, displays + step);
    }
    if (TABLES.contains(name)) {
      tables = Math.max(0, tables + step);
    }
    verbatim = begins && VERBATIM.contains(name);
    boolean takesArguments =
        !DISPLAYS.contains(name)
            ? !List.of("center", "verbatim", "document").contains(name)
            : name.equals("alignat");
    while (begins
        && takesArguments
        && (line.sees("[") || line.sees("{") || (name.startsWith("tab") && line.sees(" {")))) {
      line.group('[', ']');
      line.group('{', '}');
    }
    page.endBlock(offset);
  }

  /** Keeps a macro that stands for a few signs. Any other stays unknown wherever it is used. */
  private void define(TypedLine line) {
    String name = line.group('{', '}').orElseGet(() -> '\\' + name(line)).strip();
    line.skip(name);
    boolean takesArguments = line.group('[', ']').isPresent() || line.sees("#");
    line.moveTo(line.endOfRun(line.at(), c -> c == '#' || Character.isDigit(c)));
    String body = line.group('{', '}').orElse("");
    if (name.length() > 1) {
      boolean simple = !takesArguments && body.length() <= LONGEST_MACRO && !body.contains("^");
      macros.put(name.substring(1), simple ? Unwrapper.label(body) : name);
    }
  }

  /** The name of the command whose backslash comes next. */
  private static String name(TypedLine line) {
    int from = Math.min(line.at() + 1, line.text().length());
    return line.text().substring(from, line.endOfRun(from, LatexMarkup::isLetter));
  }

  private static boolean isLetter(int c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
