package dev.nerode.submission.roster;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the title of a column says that it holds. */
public final class Titles {
  static final String[] FULL_NAME = {
    "fullname",
    "name",
    "student",
    "studentname",
    "sortablename",
    "vollstandigername",
    "nomcomplet",
    "nombrecompleto",
    "nomecompleto"
  };
  static final String[] FIRST_NAME = {"firstname", "givenname", "forename", "first"};
  static final String[] LAST_NAME = {"lastname", "surname", "familyname", "last"};
  static final String[] GROUP = {"group", "groupname", "team", "gruppe", "groupe", "grupo"};
  static final String[] SUBMITTED = {
    "submitted", "submittedat", "submissiontime", "handedin", "lastmodifiedsubmission"
  };

  private static final Pattern ID =
      Pattern.compile(
          "(sis|student|user|login|canvas|moodle|blackboard|brightspace|orgdefined|integration|net"
              + "|campus|github|gitlab|roster|s|u)*(id|idnumber|identifier|username|login|email"
              + "|emailaddress)|student(number|no)|matriculationnumber|matrikelnummer|folder"
              + "|identifiant|identificador");
  private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");

  private Titles() {}

  /** A title or a name in lower case, without accents, spaces and punctuation. */
  public static String folded(String text) {
    String decomposed = java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFKD);
    return NOT_LETTER_OR_DIGIT.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  static boolean isId(String title) {
    return title.length() < 40 && ID.matcher(folded(title)).matches();
  }

  /** Whether a column with this title tells who a row is about. */
  public static boolean identifies(String title) {
    return isId(title)
        || Stream.of(FULL_NAME, FIRST_NAME, LAST_NAME)
            .flatMap(Stream::of)
            .anyMatch(folded(title)::equals);
  }
}
