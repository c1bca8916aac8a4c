package dev.nerode.kind.regular.task.words;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.regular.lexer.Lexeme;
import dev.nerode.kind.regular.lexer.Lexer;
import dev.nerode.kind.regular.lexer.Scan;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.kind.regular.verdict.RegularTask;
import dev.nerode.step.Step;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Naming the tokens of a line. A mistake is a token added, left out or misnamed. */
public final class TokeniseTask implements RegularTask {
  private static final int MAX_TOKENS = 500;
  private static final int NAMED = 4;

  private final String rules;
  private final String input;
  private final List<String> tokenNames;
  private final List<Lexeme> lexemes;
  private final List<String> right;

  /** The mistakes of copying the lexemes out. */
  private final int effortless;

  public TokeniseTask(String rules, Lexer lexer, String input) {
    this.rules = rules;
    this.input = input;
    tokenNames = lexer.tokenNames();
    Scan scan = lexer.scan(input);
    if (!scan.strays().isEmpty()) {
      throw Given.unfit(
          "In the input, "
              + Notation.quoted(scan.strays().get(0).text())
              + " starts no token. Add a rule for it, or take it out.");
    } else if (scan.tokens().size() > MAX_TOKENS) {
      throw Given.unfit(
          "The input has more than "
              + MAX_TOKENS
              + " tokens, too many to work by hand. Give a shorter one.");
    }
    lexemes = List.copyOf(scan.tokens());
    right = lexemes.stream().map(Lexeme::token).toList();
    effortless = distance(lexemes.stream().map(Lexeme::text).toList());
    if (effortless == 0) {
      throw Given.unfit(
          "The input has only keywords and punctuation, so copying it would be right. Add other"
              + " tokens.");
    }
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        "Split the input into tokens under the given rules. The longest match wins; on a tie,"
            + " keywords and punctuation win, and then the earlier rule.");
  }

  @Override
  public String instructions() {
    return "Write the tokens' names in order, with spaces between them. A keyword or a punctuation"
        + " mark is its own name.";
  }

  @Override
  public List<Step> statement() {
    return List.of(
        new Step.Heading("The rules"),
        new Step.Listing(List.of(rules.split("\n"))),
        new Step.Heading("The input"),
        new Step.Listing(List.of(input.split("\n"))));
  }

  @Override
  public Solution solution(Exercise exercise) {
    return Solution.typed(
        List.of(String.join(" ", right)),
        working -> {
          working.heading("The longest match at each place");
          working.table("lexeme", "line", "column", "token");
          lexemes.forEach(
              lexeme ->
                  working.row(
                      lexeme.text(),
                      Integer.toString(lexeme.line()),
                      Integer.toString(lexeme.column()),
                      lexeme.token()));
        });
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    TypedLines typed = new TypedLines(answer, instructions());
    List<String> lines = new ArrayList<>();
    for (TypedLines.Line line : typed.raw()) {
      if (TypedLines.isHeading(line) && !tokenNames.contains(line.text().split(" ")[0])) {
        typed.skip(line, false);
      } else {
        lines.add(line.text().replaceFirst("^(?i)(tokens|answer): *", ""));
      }
    }
    lines.removeIf(String::isEmpty);
    if (lines.isEmpty()) {
      throw typed.nothingRead();
    } else if (String.join("", lines).replace(" ", "").equals(input.replaceAll("\\s", ""))) {
      return Assessment.incorrect(
          Credit.none("This is the input itself, which earns nothing."), List.of());
    }
    List<String> tokens =
        Collections.min(
            new TokenLists(tokenNames).readings(lines), Comparator.comparing(this::distance));
    if (tokens.equals(right)) {
      return typed.correct();
    }
    reportUnknown(tokens, typed);
    return Assessment.incorrect(
        ItemMistakes.credit(distance(tokens), effortless, "copying the input"),
        List.of(),
        ItemMistakes.fingerprint(String.join(" ", tokens)),
        hints(tokens),
        typed.diagnostics());
  }

  /**
   * A lexeme in a token's place is a mistake; anything else may be the student's word for the right
   * token.
   */
  private void reportUnknown(List<String> tokens, TypedLines typed) {
    List<String> unknown =
        tokens.stream()
            .filter(token -> !tokenNames.contains(token))
            .filter(Unseen.values())
            .toList();
    if (!unknown.isEmpty()) {
      String message =
          "The rules have no token named "
              + English.some(unknown.stream().map(Notation::quoted).toList(), NAMED)
              + ". "
              + instructions();
      typed.report(
          unknown.stream().allMatch(input::contains)
              ? Diagnostic.warning("unknown-token", message)
              : Diagnostic.review("unknown-token", message));
    }
  }

  private List<Hint> hints(List<String> tokens) {
    int same = 0;
    while (same < Math.min(tokens.size(), right.size())
        && tokens.get(same).equals(right.get(same))) {
      same++;
    }
    if (same == right.size()) {
      return List.of(new Hint(HintLevel.WHERE, "The list goes on after the input's last token."));
    }
    Lexeme lexeme = lexemes.get(same);
    String place = "The first mistake is at the " + English.ordinal(same + 1) + " token";
    return List.of(
        new Hint(
            HintLevel.WHERE,
            true,
            place
                + ", which starts in line "
                + lexeme.line()
                + ", column "
                + lexeme.column()
                + " of the input.",
            List.of(),
            List.of()),
        new Hint(
            HintLevel.REPAIR,
            place
                + ": the longest match there is "
                + Notation.quoted(lexeme.text())
                + ", and its token is "
                + Notation.quoted(lexeme.token())
                + "."));
  }

  /** The fewest tokens to add, remove or rename. */
  private int distance(List<String> tokens) {
    int[] row = IntStream.rangeClosed(0, right.size()).toArray();
    for (String token : tokens) {
      int diagonal = row[0]++;
      for (int i = 0; i < right.size(); i++) {
        int best =
            Math.min(
                diagonal + (token.equals(right.get(i)) ? 0 : 1), Math.min(row[i], row[i + 1]) + 1);
        diagonal = row[i + 1];
        row[i + 1] = best;
      }
    }
    return row[right.size()];
  }
}
