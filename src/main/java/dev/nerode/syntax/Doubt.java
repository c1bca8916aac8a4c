package dev.nerode.syntax;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Notation that has a second meaning. A person decides if only that meaning is correct. */
public enum Doubt {
  EITHER_SYMBOL("the label ", " means any one of its symbols", "Use one arrow for each symbol."),
  EMPTY_MOVE("the label ", " is an empty move", "Write ε for an empty move."),
  RANGE("the label ", " is a range", "Write a range as in [0-9]."),
  SYMBOL_LAST("each triple has its symbol last, as in ", "", "Write a transition as [p, a, q]."),
  UNION_SIGN("", " means union", "Write | for union."),
  FONT_IS_NO_BRACKET("the font of ", " is no bracket", "Put round brackets where they are meant."),
  EMPTY_WORD("", " is the empty word", "Write ε for the empty word."),
  BRACES_AS_SETS("the braces in ", " list symbols", "Write a choice as in (0|1)."),
  BRACES_AS_COUNTS("the braces in ", " count repeats", "Write the repeats out."),
  QUESTION_NUMBER("", " is the question's number", "Hand in the expression alone."),
  LEADING_SYMBOL(
      "", " is part of the expression", "Write nothing between parts that follow each other."),
  FINAL_DOT("the last ", " means any symbol", "Write Σ for any symbol."),
  FIRST_OF_EQUALS("", " is the expression", "Hand in one expression."),
  SHORTER_VARIABLE("", " is a variable and a terminal", "Put spaces between the symbols."),
  OTHER_START("", " is the start variable", "Put the start's rules first."),
  OTHER_BLANK(
      "",
      " is the blank",
      "Write one sign for the blank, such as □. In JFLAP, leave the field empty."),
  NO_BLANK("", " is not the blank", "Write □ for the blank."),
  WRITES_SECOND("the label ", " writes its second symbol", "Write it as in a → X, R."),
  ONE_TAPE("the label ", " lists transitions on one tape", "Give each a line of its own."),
  OTHER_TAPE("the tape is ", "", "Make the machine work on the course's tape."),
  SECOND_LINE("the line ", " continues the expression", "Keep the expression on one line.");

  private final String before;
  private final String after;
  private final String fix;

  Doubt(String before, String after, String fix) {
    this.before = before;
    this.after = after;
    this.fix = fix;
  }

  /** What to say if an answer is right only with these doubts, about these texts, resolved so. */
  public static Diagnostic review(List<Doubt> doubts, Map<Doubt, String> typed) {
    List<String> conditions = new ArrayList<>();
    List<String> fixes = new ArrayList<>();
    for (Doubt doubt : doubts) {
      conditions.add(
          doubt.before + Notation.quoted(Objects.requireNonNull(typed.get(doubt))) + doubt.after);
      fixes.add(doubt.fix);
    }
    return Diagnostic.review(
        "other-reading",
        "The answer can be read in two ways, and is right only if "
            + String.join(" and ", conditions)
            + ". "
            + String.join(" ", fixes));
  }
}
