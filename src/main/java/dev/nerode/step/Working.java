package dev.nerode.step;

import dev.nerode.diagnostic.InputException;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** The sheet that algorithms write their steps on. It refuses to grow beyond what anyone reads. */
public final class Working {
  private static final int MAX_CHARACTERS = 2_000_000;

  private final List<Step> steps = new ArrayList<>();
  private List<List<String>> openRows = new ArrayList<>();
  private long characters;

  /** What {@code content} writes on a new sheet. */
  public static List<Step> of(Consumer<Working> content) {
    Working working = new Working();
    content.accept(working);
    return List.copyOf(working.steps);
  }

  private Working() {}

  public void heading(String text) {
    steps.add(new Step.Heading(charged(text)));
  }

  public void say(String text) {
    steps.add(new Step.Sentence(charged(text)));
  }

  public void listing(List<String> lines) {
    lines.forEach(this::charged);
    steps.add(new Step.Listing(List.copyOf(lines)));
  }

  /** Begins a table, which {@link #row} fills. */
  public void table(String... header) {
    table(List.of(header));
  }

  /** Begins a table, which {@link #row} fills. */
  public void table(List<String> header) {
    header.forEach(this::charged);
    openRows = new ArrayList<>();
    steps.add(new Step.Table(List.copyOf(header), Collections.unmodifiableList(openRows)));
  }

  /** Adds a row to the last table. */
  public void row(String... cells) {
    row(List.of(cells));
  }

  /** Adds a row to the last table. */
  public void row(List<String> cells) {
    cells.forEach(this::charged);
    openRows.add(List.copyOf(cells));
  }

  /** Adds steps that were written elsewhere. */
  public void append(List<Step> written) {
    steps.addAll(written);
  }

  private String charged(String text) {
    characters += text.length() + 2;
    if (characters > MAX_CHARACTERS) {
      throw InputException.limit(
          "The steps would fill more than "
              + English.grouped(MAX_CHARACTERS)
              + " characters. Ask for the result alone, or use a smaller input.");
    }
    return text;
  }
}
