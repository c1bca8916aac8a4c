package dev.nerode.syntax;

import dev.nerode.grading.Answer;
import java.util.function.Function;

/** A format that holds states and labelled arrows, whatever kind of machine they are. */
public interface DrawingFormat {
  /** The format's name for people. */
  String name();

  /** Whether the content is meant to be in this format, even if it has faults. */
  boolean recognises(Source source);

  /** What is drawn, or an {@code InputException}. Warnings go to the source. */
  Sketch read(Source source);

  /** This format, for the kind of machine that makes this of a sketch. */
  default AnswerFormat meaning(Function<Sketch, Answer> machine) {
    DrawingFormat format = this;
    return new AnswerFormat() {
      @Override
      public String name() {
        return format.name();
      }

      @Override
      public boolean recognises(Source source) {
        return format.recognises(source);
      }

      @Override
      public Answer read(Source source) {
        return machine.apply(format.read(source));
      }
    };
  }
}
