package dev.nerode.kind.turing.task;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.kind.turing.run.Configuration;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.kind.turing.run.Simulator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list of configurations: {@code X q1 bb}, {@code Xq1bb}, {@code X[q1]bb}, {@code (X, q1,
 * bb)} or {@code (q1, X[b]b)}, with turnstiles, arrows or line breaks between them.
 */
final class TypedConfigurations {
  private static final Pattern TURNSTILE =
      Pattern.compile("(?:[⊢├⊦→⇒⟶↦]|\\|-{1,2}|={1,2}>|-{1,2}>|\\\\vdash)(?:_\\{?M\\}?)?");
  private static final Pattern VERDICT =
      Pattern.compile(
          "(?i)(?:^|[ ,;]+)[(\\[]?(?:(?:so|and|it|is|the|word|machine)"
              + " +)*(?:accept|reject|halt|stop)(?:s|ed|ped)?[)\\]]?[.!]?$");
  private static final Pattern NUMBER =
      Pattern.compile("(?i)^(?:step *[0-9]{1,3}[.:)]?|[0-9]{1,3}[.:)]) +");
  private static final Pattern STATE_FIRST =
      Pattern.compile("[(⟨<]([^,]+),([^\\[]*)\\[([^\\]]+)\\](.*)[)⟩>]");
  private static final List<String> BLANKS =
      List.of("□", "_", "␣", "⊔", "☐", "\\sqcup", "B", "Δ", "◇");
  private static final List<String> GAPS =
      List.of(" ", ",", "(", ")", "[", "]", "⟨", "⟩", "<", ">", "`", "ε", "λ", "&", ".", ";");
  private static final int LONGEST = 400;

  final TypedLines typed;

  private final Program program;
  private final List<Configuration> right;
  private final List<Configuration> listed = new ArrayList<>();

  /** The symbol that each spelling stands for, or -1 for none. */
  private final Map<String, Integer> spellings = new LinkedHashMap<>();

  /** Where {@code q10} may be a state or a state and a symbol, the {@code right} ones settle it. */
  TypedConfigurations(
      Program program, Answer answer, String instructions, List<Configuration> right) {
    this.program = program;
    this.right = right;
    GAPS.forEach(gap -> spellings.put(gap, -1));
    BLANKS.forEach(blank -> spellings.put(blank, 0));
    program
        .symbols()
        .symbols()
        .forEach(symbol -> spellings.put(symbol, program.symbols().indexOf(symbol)));
    TypedLines checked = new TypedLines(answer, instructions);
    // A sign of the tape that leads a line is no bullet or comment.
    String text = answer.typed();
    for (String sign : List.of("#", "*", "-", "•")) {
      text =
          program.symbols().contains(sign)
              ? text.replaceAll("(?m)^ *[" + sign + "]", "⊢ " + sign)
              : text;
    }
    typed =
        text.contains("\\") || text.contains("<sub>")
            ? checked.unwrapped(program.symbols())
            : new TypedLines(new Answer.Text(text), instructions);
  }

  /** At least one. */
  List<Configuration> read() {
    for (TypedLines.Line line : typed.lines()) {
      List<Optional<Configuration>> parts = new ArrayList<>();
      for (String part : TURNSTILE.split(NUMBER.matcher(line.text()).replaceFirst(""))) {
        String bare = VERDICT.matcher(part.strip()).replaceFirst("");
        Optional<Configuration> read = configuration(part.strip()).or(() -> configuration(bare));
        if (read.isPresent() || !bare.isBlank()) {
          parts.add(read);
        }
      }
      if (parts.stream().anyMatch(Optional::isEmpty)) {
        typed.skip(
            line,
            parts.size() > 1 || !(line.text().endsWith(":") || line.text().startsWith("```")));
      }
      // A line may begin with the configuration that the last one ended with.
      List<Configuration> found = parts.stream().flatMap(Optional::stream).toList();
      boolean repeats =
          !found.isEmpty()
              && !listed.isEmpty()
              && found.get(0).equals(listed.get(listed.size() - 1));
      listed.addAll(found.subList(repeats ? 1 : 0, found.size()));
    }
    if (listed.isEmpty()) {
      throw typed.nothingRead();
    }
    return listed;
  }

  /** For a wrong answer: what was not read, and a call for a person if little else fits. */
  List<Diagnostic> doubts() {
    if (listed.size() > 2 && listed.stream().filter(right::contains).count() <= 1) {
      Simulator simulator = new Simulator(program);
      if (IntStream.range(1, listed.size())
                  .filter(i -> listed.get(i).equals(simulator.after(listed.get(i - 1))))
                  .count()
              * 2
          < listed.size()) {
        typed.report(
            Diagnostic.review(
                "unclear-answer",
                "Hardly any of these configurations fits, so they may be in another notation."));
      }
    }
    return typed.diagnostics();
  }

  private Optional<Configuration> configuration(String part) {
    Matcher tuple = STATE_FIRST.matcher(part);
    String text =
        tuple.matches()
            ? tuple.group(2) + " " + tuple.group(1) + " " + tuple.group(3) + tuple.group(4)
            : part;
    // A pair such as (q1, Xbb) has lost its underline, and with it the head.
    if (text.length() > LONGEST
        || (!tuple.matches()
            && text.matches("[(⟨<][^,]*,.*")
            && !text.matches("[(⟨<][^,]*,[^,]*,[^,]*"))) {
      return Optional.empty();
    }
    Set<Configuration> readings = new LinkedHashSet<>();
    Set<Configuration> spaced = new LinkedHashSet<>();
    for (int state = 0; state < program.states().size(); state++) {
      for (String name : names(program.states().get(state).name())) {
        for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
          String before = text.substring(0, at);
          String after = text.substring(at + name.length());
          Configuration reading =
              marksHead(before, after) ? null : configuration(before, state, after);
          if (reading != null) {
            boolean standsAlone =
                before.matches("(?:.*[ ,(\\[])?") && after.matches("(?:[ ,)\\]].*)?");
            (standsAlone ? spaced : readings).add(reading);
          }
        }
      }
    }
    List<Configuration> open = List.copyOf(spaced.isEmpty() ? readings : spaced);
    List<Configuration> fitting =
        open.size() == 1 ? open : open.stream().filter(right::contains).toList();
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  /** In "q1, X, bb" and "q1 X(b)b" it is not the state that marks the head. */
  private boolean marksHead(String before, String after) {
    boolean hasBrackets = program.symbols().contains("(") || program.symbols().contains("[");
    return before.matches("[(⟨< ]*")
        && (after.matches(" *,.*,.*") || (!hasBrackets && after.matches(".*[^ ,)\\]].*[(\\[].*")));
  }

  /** "q1", also as "q_1", "q_{1}" and "q₁". */
  private static List<String> names(String name) {
    String letters = name.replaceFirst("_?[0-9]+$", "");
    String digits = name.substring(letters.length()).replace("_", "");
    if (digits.isEmpty() || letters.isEmpty()) {
      return name.isEmpty() ? List.of() : List.of(name);
    }
    StringBuilder lowered = new StringBuilder(letters);
    digits.chars().forEach(digit -> lowered.append((char) ('₀' + digit - '0')));
    return List.of(
        letters + digits,
        letters + "_" + digits,
        letters + "_{" + digits + "}",
        lowered.toString());
  }

  private @Nullable Configuration configuration(String before, int state, String after) {
    List<Integer> cells = new ArrayList<>();
    if (!spell(before, cells)) {
      return null;
    }
    int head = cells.size();
    return spell(after, cells)
        ? Configuration.of(
            program, state, cells.stream().mapToInt(Integer::intValue).toArray(), head)
        : null;
  }

  /** Adds the symbols of a text, the longest spelling first. False if it has any other sign. */
  private boolean spell(String text, List<Integer> cells) {
    for (int at = 0; at < text.length(); ) {
      String longest = "";
      for (String spelling : spellings.keySet()) {
        longest =
            text.startsWith(spelling, at) && spelling.length() > longest.length()
                ? spelling
                : longest;
      }
      if (longest.isEmpty()) {
        return false;
      }
      int symbol = spellings.getOrDefault(longest, -1);
      if (symbol >= 0) {
        cells.add(symbol);
      }
      at += longest.length();
    }
    return true;
  }
}
