package dev.nerode.syntax.write;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gives states names that are distinct and that a format can hold. */
public final class WritableNames {
  private WritableNames() {}

  /** Each state's own name where it fits and is the first of its kind, else a free q0, q1, … */
  public static List<String> of(Drawing drawing, Predicate<String> fits) {
    Set<String> taken = new HashSet<>(drawing.states().stream().map(Drawing.State::name).toList());
    Set<String> used = new HashSet<>();
    List<String> names = new ArrayList<>();
    int next = 0;
    for (Drawing.State state : drawing.states()) {
      String name = state.name();
      if (!isVisible(name) || !fits.test(name) || !used.add(name)) {
        next = Math.max(next, names.size());
        do {
          name = "q" + next++;
        } while (taken.contains(name));
      }
      names.add(name);
    }
    return names;
  }

  /** The states under those names. */
  public static List<Drawing.State> states(Drawing drawing, Predicate<String> fits) {
    List<String> names = of(drawing, fits);
    return IntStream.range(0, names.size())
        .mapToObj(i -> drawing.states().get(i).named(names.get(i)))
        .toList();
  }

  /** Whether it is letters and digits, with perhaps an underscore or a prime after the first. */
  public static boolean isWord(String name) {
    return !name.isEmpty()
        && Character.isLetterOrDigit(name.charAt(0))
        && name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '\'');
  }

  private static boolean isVisible(String name) {
    return !name.isEmpty()
        && name.equals(Notation.trimmed(name))
        && name.equals(Notation.printable(name));
  }

  /** Any text as a scalar of YAML. */
  public static String scalar(String text) {
    return isWord(text)
        ? text
        : '"' + Notation.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** Any texts as a list of YAML. */
  public static String list(List<String> items) {
    return "[" + String.join(", ", items.stream().map(WritableNames::scalar).toList()) + "]";
  }
}
