package dev.nerode.submission.name;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A name cut into words and numbers, so that spellings can be compared: "Mara_Q07_a" is mara, q, 7
 * and a. Letter case, accents and separators are dropped.
 */
public final class NameParts {
  private static final Map<String, String> LABELS = labels();
  private static final Pattern COPY_MARK =
      Pattern.compile("(?: ?\\(\\d\\d?\\)|-\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})$");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  private final String name;
  private final List<String> parts = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();
  private final List<Integer> ends = new ArrayList<>();

  /** Cuts a name, less any mark of a second copy. */
  public NameParts(String text) {
    name = withoutCopyMark(text);
    int start = 0;
    for (int at = 0; at <= name.length(); at++) {
      boolean isSeparator = at == name.length() || !Character.isLetterOrDigit(name.charAt(at));
      if (isSeparator || (at > start && startsPart(name.charAt(at - 1), name.charAt(at)))) {
        add(start, at);
        start = isSeparator ? at + 1 : at;
      }
    }
  }

  /** A name's stem without the " (1)" or the like that a browser or Canvas gives a second copy. */
  public static String withoutCopyMark(String stem) {
    return COPY_MARK.matcher(stem).replaceFirst("");
  }

  /** The last numbered exercise in the name, as "q 7 a" in "Mara_Q07_a_final"; or "". */
  public String numbering() {
    for (int at = size() - 2; at >= 0; at--) {
      if (LABELS.containsKey(parts.get(at)) && isNumber(parts.get(at + 1))) {
        boolean lettered = at + 2 < size() && parts.get(at + 2).length() == 1;
        return String.join(" ", parts.subList(at, at + (lettered ? 3 : 2)));
      }
    }
    return "";
  }

  public int size() {
    return parts.size();
  }

  /** All the parts as one key. */
  public String key() {
    String key = "";
    for (int i = 0; i < size(); i++) {
      key = extended(key, i);
    }
    return key;
  }

  /** A key followed by a part. Words run together, but numbers do not: "q1_1" is not "q11". */
  public String extended(String key, int index) {
    String part = parts.get(index);
    boolean numbers = !key.isEmpty() && isNumber(part) && isNumber(parts.get(index - 1));
    return numbers ? key + "." + part : key + part;
  }

  /** The name as written, up to the part at {@code index}. */
  public String before(int index) {
    return index == 0 ? "" : name.substring(0, ends.get(index - 1));
  }

  /** The name as written, from the part at {@code index} on. */
  public String from(int index) {
    return index == size() ? "" : name.substring(starts.get(index));
  }

  private void add(int start, int end) {
    if (start >= end) {
      return;
    }
    String part = name.substring(start, end).toLowerCase(Locale.ROOT);
    if (!part.chars().allMatch(character -> character < 0x80)) {
      part = ACCENTS.matcher(Normalizer.normalize(part, Normalizer.Form.NFKD)).replaceAll("");
    }
    if (part.isEmpty()) {
      return;
    }
    if (isNumber(part)) {
      String previous = parts.isEmpty() ? "" : parts.get(size() - 1);
      String label = LABELS.get(previous);
      if (label != null) {
        parts.set(size() - 1, label);
      }
      // "q01" is "q1", but "starts-01" is not "starts-1".
      if (label != null || previous.isEmpty() || part.chars().anyMatch(digit -> digit > '1')) {
        while (part.length() > 1 && part.charAt(0) == '0') {
          part = part.substring(1);
        }
      }
    }
    parts.add(part);
    starts.add(start);
    ends.add(end);
  }

  private static boolean startsPart(char previous, char next) {
    return Character.isDigit(previous) != Character.isDigit(next)
        || (Character.isLowerCase(previous) && Character.isUpperCase(next));
  }

  private static boolean isNumber(String part) {
    return Character.isDigit(part.charAt(0));
  }

  /** The words that number an exercise, each with its shortest spelling. */
  private static Map<String, String> labels() {
    Map<String, String> labels = new HashMap<>();
    for (String spellings :
        List.of(
            "q qn question questao",
            "p prob problem problema",
            "ex e exercise exercice exercicio ejercicio",
            "task t",
            "aufgabe",
            "part",
            "hw homework",
            "lab",
            "dfa",
            "nfa")) {
      String[] words = spellings.split(" ");
      Arrays.stream(words).forEach(word -> labels.put(word, words[0]));
    }
    return labels;
  }
}
