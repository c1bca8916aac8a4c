package dev.nerode.kind;

import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Share;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * An item of an exercise's {@code mistakes}: a wrong language that the teacher has marked in
 * advance.
 *
 * @param comment for the student, or ""
 */
public record MarkedMistake<L>(L language, Share share, String comment) {
  /** Reads one, for an exercise of so many hundredths; nothing if its language has a fault. */
  public static <L> Optional<MarkedMistake<L>> read(
      Fields fields, int points, Function<Node, Optional<L>> reader) {
    return read(fields, "language", "{contains: 110}", points, reader);
  }

  /** The same where another key than {@code language} says what the wrong answers do. */
  public static <L> Optional<MarkedMistake<L>> read(
      Fields fields, String key, String example, int points, Function<Node, Optional<L>> reader) {
    fields.require(key, example);
    fields.require("score", "4");
    Optional<L> language = fields.node(key).flatMap(reader);
    int score = fields.points("score").orElse(0);
    String comment = fields.text("comment").orElse("").strip();
    fields.finish();
    if (points > 0 && score >= points) {
      fields.fault(
          "bad-value",
          "A wrong answer never earns full points. Give less than " + Points.text(points) + ".",
          fields.placeOf("score"));
    }
    return language.map(it -> new MarkedMistake<>(it, new Share(score, points), comment));
  }

  /** The credit of an answer that has made it. */
  public Credit credit() {
    return new Credit(
        Credit.KNOWN_MISTAKE, share, "Your teacher gives this mistake " + share.toPercent() + "%.");
  }

  /** The comment, if there is one. */
  public List<Hint> hints() {
    return comment.isEmpty() ? List.of() : List.of(new Hint(HintLevel.VERDICT, comment));
  }
}
