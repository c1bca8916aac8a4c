package dev.nerode.submission.match;

import dev.nerode.submission.name.FileNames;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A pattern under {@code files} in the config. Letter case and the extension do not matter, and a
 * star never continues a number: "q1*" takes "Q1_final.jff", but not "q10.jff".
 */
final class Glob {
  private static final Pattern PIECE =
      Pattern.compile("\\*+|\\?|\\[[^]\\[]+]|\\{[^{}]*}|[^*?\\[{]+|.");
  private static final String NOT_IN_NUMBER = "(?!(?<=\\d)\\d)";

  private final Pattern pattern;
  private final boolean hasFolder;
  private final String literal;
  private String longestPiece = "";

  Glob(String text) {
    String glob = lower(java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFC));
    hasFolder = glob.contains("/");
    StringBuilder regex = new StringBuilder(hasFolder ? "(?:.*/)?" : "");
    for (Matcher pieces = PIECE.matcher(glob.replaceFirst("^(\\*\\*|\\.)/", "")); pieces.find(); ) {
      regex.append(translated(pieces.group()));
    }
    pattern = Pattern.compile(regex.toString(), Pattern.DOTALL);
    literal = glob.substring(glob.lastIndexOf('/') + 1).replace(".*", "").replace("*", "");
  }

  /** Whether it takes the file with this name and these paths, all in lower case. */
  boolean takes(String name, String ownPath, String pathInDownload) {
    return hasFolder ? takes(ownPath) || takes(pathInDownload) : takes(name);
  }

  private boolean takes(String subject) {
    return subject.contains(longestPiece)
        && (pattern.matcher(subject).matches()
            || pattern.matcher(FileNames.stem(subject)).matches());
  }

  /** Whether the name, in lower case, is all that the pattern spells out. */
  boolean spells(String name) {
    return literal.equals(name) || literal.equals(FileNames.stem(name));
  }

  /** How much of a name the pattern spells out. */
  int specificity() {
    return literal.startsWith(".") ? 0 : FileNames.stem(literal).length();
  }

  static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private String translated(String piece) {
    String inner = piece.length() > 2 ? piece.substring(1, piece.length() - 1) : "";
    if (piece.startsWith("*")) {
      return NOT_IN_NUMBER + (piece.length() > 1 ? ".*" : "[^/]*") + NOT_IN_NUMBER;
    } else if (piece.equals("?")) {
      return "[^/]";
    } else if (piece.startsWith("[") && !inner.isEmpty()) {
      return oneOf(inner);
    } else if (piece.startsWith("{") && !inner.isEmpty()) {
      return Arrays.stream(inner.split(",", -1))
          .map(Pattern::quote)
          .collect(Collectors.joining("|", "(?:", ")"));
    }
    longestPiece = piece.length() > longestPiece.length() ? piece : longestPiece;
    return Pattern.quote(piece);
  }

  private static String oneOf(String members) {
    boolean negated = members.length() > 1 && "!^".indexOf(members.charAt(0)) >= 0;
    StringBuilder set = new StringBuilder(negated ? "[^" : "[");
    for (int at = negated ? 1 : 0; at < members.length(); at++) {
      char first = members.charAt(at);
      char last = first;
      if (at + 2 < members.length() && members.charAt(at + 1) == '-') {
        at += 2;
        last = members.charAt(at);
      }
      set.append("\\x{%x}-\\x{%x}".formatted(Math.min(first, last), Math.max(first, last)));
    }
    return set.append(']').toString();
  }
}
