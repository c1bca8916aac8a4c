package dev.nerode.submission.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Compares a person's name in a sheet with a name in a download. */
final class NameMatch {
  private NameMatch() {}

  /** "Quill, Mara" is both "quillmara" and "maraquill". */
  static Set<String> rotations(String name) {
    List<String> words = new ArrayList<>(words(name));
    Set<String> rotations = new HashSet<>();
    for (int i = 0; i < words.size(); i++) {
      rotations.add(String.join("", words));
      Collections.rotate(words, 1);
    }
    return rotations;
  }

  /** Whether they have a word in common, or one of them is unknown. */
  static boolean shareAWord(String first, String second) {
    return first.isEmpty()
        || second.isEmpty()
        || !Collections.disjoint(words(first), words(second));
  }

  /** What is left of a name that is squeezed into one word, without the person's own words. */
  static String rest(String squeezed, String person) {
    return words(person).stream()
        .sorted(Comparator.comparingInt(word -> -word.length()))
        .reduce(Titles.folded(squeezed), (rest, word) -> rest.replaceFirst(word, ""));
  }

  /** Folded. */
  static List<String> words(String name) {
    return Stream.of(name.split("[\\h,]+"))
        .map(Titles::folded)
        .filter(it -> !it.isEmpty())
        .toList();
  }
}
