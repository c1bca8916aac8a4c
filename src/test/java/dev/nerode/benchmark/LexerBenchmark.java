package dev.nerode.benchmark;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.lexer.InputCursor;
import dev.nerode.kind.regular.lexer.Lexer;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Longest-match scanning under the same rules. dk.brics has the easier job: its automaton only
 * finds where a token ends, not which token it is. Each side returns the sum of the tokens' ends.
 */
@State(Scope.Benchmark)
public class LexerBenchmark {
  private static final String RULES =
      """
      letter = A-Z | a-z | _
      digit = 0-9
      { int float if else while return }
      [ ; , \\( \\) { } ]
      id: letter (letter | digit)*
      num: digit+ (\\L | . digit+ (\\L | E digit+))
      relop: < | <= | > | >= | == | !=
      assign: =
      addop: \\+ | -
      """;

  private static final String SAME_RULES =
      "int|float|if|else|while|return|[;,(){}]|[A-Za-z_][A-Za-z_0-9]*"
          + "|[0-9]+(\\.[0-9]+(E[0-9]+)?)?|[\\<\\>=]=?|!=|[+\\-]";

  private static final List<String> STATEMENTS =
      List.of(
          "int ID, ID;\n",
          "float ID = NUM.NUMENUM;\n",
          "while (ID <= NUM) {\n  ID = ID + ID - NUM;\n}\n",
          "if (ID != ID) {\n  return NUM.NUM;\n} else {\n  ID(ID, NUM);\n}\n");

  /** A megabyte of C-like code, or 20,000 times a under the rules a and a*b. */
  @Param({"program", "run"})
  public String input = "";

  private String text;
  private Lexer lexer;
  private RunAutomaton peer;

  @Setup
  public void generate() {
    boolean program = input.equals("program");
    text = program ? program(new Random(4)) : "a".repeat(20_000);
    lexer = Lexer.compile(program ? RULES : "one: a\nmany: a*b");
    peer = new RunAutomaton(new RegExp(program ? SAME_RULES : "a|a*b").toAutomaton(), true);
    if (tokeniseNerode() != tokeniseBrics()) {
      throw new IllegalStateException("The two scanners disagree.");
    }
  }

  @Benchmark
  public long tokeniseNerode() {
    long sum = 0;
    for (InputCursor cursor = lexer.cursor(text, Budget.standard()); cursor.advance(); ) {
      sum += cursor.end();
    }
    return sum;
  }

  @Benchmark
  public long tokeniseBrics() {
    long sum = 0;
    for (int at = 0; at < text.length(); ) {
      int length = text.charAt(at) <= ' ' ? 0 : peer.run(text, at);
      at += Math.max(length, 1);
      sum += length > 0 ? at : 0;
    }
    return sum;
  }

  private static String program(Random random) {
    StringBuilder program = new StringBuilder();
    Pattern blank = Pattern.compile("ID|NUM");
    while (program.length() < 1 << 20) {
      program.append(
          blank
              .matcher(STATEMENTS.get(random.nextInt(STATEMENTS.size())))
              .replaceAll(
                  found ->
                      found.group().equals("ID")
                          ? "v" + Long.toString(random.nextLong() >>> (16 + random.nextInt(48)), 36)
                          : Integer.toString(random.nextInt(2000))));
    }
    return program.toString();
  }
}
