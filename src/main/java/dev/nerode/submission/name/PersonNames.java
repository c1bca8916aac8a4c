package dev.nerode.submission.name;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells what may be a person's name or number from what people call their folders and drafts. */
public final class PersonNames {
  /** The words by which one student tells their own folders and drafts apart. */
  private static final Set<String> WORKING_WORDS =
      Set.of(
          ("hw homework assignment lab sheet ps pset quiz week part problem question exercise ex"
               + " task answer solution submission submit resubmit resubmission work file src"
               + " source main master code doc test example extra bonus misc other stuff old older"
               + " new newer final latest copy draft backup bak archive tmp temp scratch fix fixed"
               + " corrected revised updated original wrong first second third last my of the"
               + " attempt try version untitled folder desktop download document jflap jff dfa nfa"
               + " regex automata zip section tutorial")
              .split(" "));

  private static final Pattern DATE = Pattern.compile("20\\d\\d[-_.]?[01]\\d[-_.]?[0-3]\\d.*");
  private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{L}+");
  private static final Pattern STUDENT_NUMBER = Pattern.compile("(?i)\\d{3}|^[su]\\d");

  private PersonNames() {}

  /** Whether the name may be somebody's. */
  public static boolean isOne(String name) {
    return isAnother(name, "");
  }

  /** Whether the name may be that of somebody other than the student. */
  public static boolean isAnother(String name, String student) {
    String rest = DATE.matcher(name).replaceFirst("");
    List<String> own = words(student);
    return STUDENT_NUMBER.matcher(rest.replace(student, "")).find()
        || words(rest).stream()
            .anyMatch(
                word ->
                    (word.length() > 1 || word.charAt(0) > 0x7F)
                        && !own.contains(word)
                        && !WORKING_WORDS.contains(word)
                        && !WORKING_WORDS.contains(word.replaceFirst("s$", "")));
  }

  private static List<String> words(String name) {
    return WORD.matcher(name).results().map(it -> it.group().toLowerCase(Locale.ROOT)).toList();
  }
}
