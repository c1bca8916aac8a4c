package dev.nerode.submission.name;

import java.util.Locale;
import java.util.Set;

/** What a file's name alone tells about it. */
public final class FileNames {
  private static final int LONGEST_EXTENSION = 8;
  private static final Set<String> LITTER =
      words(
          "__macosx .ds_store thumbs.db ehthumbs.db desktop.ini .directory .localized icon\r"
              + " .spotlight-v100 .trashes .fseventsd $recycle.bin .git .gitignore .gitattributes"
              + " .gitkeep .keep .gitmodules .github .gitlab-ci.yml .svn .hg .idea .vscode .nerode"
              + " .nerode-written .devcontainer .editorconfig .ipynb_checkpoints __pycache__"
              + " node_modules");
  private static final Set<String> OTHER_ARCHIVES = words("rar 7z tar tgz gz bz2 xz zst zipx");
  private static final Set<String> NOT_TEXT =
      words(
          "png jpg jpeg gif bmp heic heif webp tif tiff svg pdf doc docx odt pages ppt pptx xls"
              + " xlsx ods mp4 mov jar class exe aux log bak");
  private static final Set<String> PAPERWORK =
      words("readme license licence grading-config overrides roster grades gradebook index");

  private FileNames() {}

  /** Whether a system, an editor or version control made this file or folder. */
  public static boolean isLitter(String name) {
    return LITTER.contains(name.toLowerCase(Locale.ROOT))
        || name.startsWith("._")
        || name.startsWith("~$")
        || name.startsWith(".~lock.")
        || (name.startsWith(".") && name.endsWith(".swp"));
  }

  /** Whether this is a read-me, a roster or the like, which is no sign of a student. */
  public static boolean isPaperwork(String name) {
    return PAPERWORK.contains(stem(name).toLowerCase(Locale.ROOT));
  }

  /** Whether the name promises a picture, a document or a backup rather than an answer. */
  public static boolean isUnlikelyAnswer(String name) {
    return NOT_TEXT.contains(extension(name)) || name.endsWith("~");
  }

  /** Whether the name ends in ".zip". */
  public static boolean isZip(String name) {
    return extension(name).equals("zip");
  }

  public static boolean isOtherArchive(String name) {
    return OTHER_ARCHIVES.contains(extension(name));
  }

  /** The name without its extension. */
  public static String stem(String name) {
    return name.substring(0, endOfStem(name));
  }

  /** The extension in lower case and without its dot, or "". The end of "q1.2" is none. */
  public static String extension(String name) {
    return name.substring(Math.min(endOfStem(name) + 1, name.length())).toLowerCase(Locale.ROOT);
  }

  private static int endOfStem(String name) {
    int dot = name.lastIndexOf('.');
    int length = name.length() - dot - 1;
    boolean hasLetter = false;
    for (int at = dot + 1; at < name.length(); at++) {
      if (!Character.isLetterOrDigit(name.charAt(at))) {
        return name.length();
      }
      hasLetter |= Character.isLetter(name.charAt(at));
    }
    return dot > 0 && hasLetter && length > 1 && length <= LONGEST_EXTENSION ? dot : name.length();
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }
}
