package dev.nerode.publish;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.files.Contents;
import dev.nerode.files.OutputFolder;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.YamlReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the text of an earlier pack or page shows, where students may come to read it. */
public final class PackFiles {
  private static final Pattern COMMENT = Pattern.compile("(?m)^ *#");

  private static final String PACK_STEM = "grading-config";

  private PackFiles() {}

  /** Whether this begins as a pack does, and nobody has added a comment. */
  public static boolean looksUnedited(String text) {
    return text.startsWith(Pack.MARK) && COMMENT.matcher(text).results().count() == 1;
  }

  /**
   * For a sealed run, whose {@code files} are written but not in place. To keep an open pack beside
   * the sealed one would give the solutions away, and to delete it would lose an edit.
   *
   * @throws InputException if one would have to be kept
   */
  public static void refuseOpenCopies(OutputFolder folder, Collection<String> files) {
    for (String file : files) {
      if (folder.displaces(file) && isOpen(folder.placed(file))) {
        throw new InputException(
                "would-overwrite",
                "This file holds solutions, or cannot be read, and may have been edited, so it is"
                    + " neither replaced nor kept beside the sealed one. Move it out of this"
                    + " folder, and run the command again.")
            .inFile(folder.destination().nameOf(file));
      }
      for (String copy : folder.earlierCopies(file)) {
        if (isOpen(folder.placed(copy))) {
          Diagnostic warning =
              Diagnostic.warning(
                  "open-copy",
                  "This earlier copy holds solutions. Move it away before students see the"
                      + " folder.");
          folder.destination().messages().accept(warning.inFile(folder.destination().nameOf(copy)));
        }
      }
    }
  }

  /** A link counts as what it leads to, since a web server follows it. */
  private static boolean isOpen(Path file) {
    String text;
    try {
      text = Contents.text(file.toRealPath());
    } catch (IOException leadsNowhere) {
      return false;
    }
    boolean isPack =
        text.contains(Pack.MARK) || String.valueOf(file.getFileName()).startsWith(PACK_STEM);
    return Site.packIn(text)
        .or(() -> Optional.of(text).filter(it -> isPack))
        .filter(PackFiles::mayHoldSolutions)
        .isPresent();
  }

  /** Unless it can be read, and each exercise of its bank has the key that {@link Sealer} gives. */
  private static boolean mayHoldSolutions(String pack) {
    try {
      return !pack.isBlank()
          && YamlReader.read(pack).asMapping("a pack").get("bank").stream()
              .filter(bank -> !(bank instanceof Node.Scalar))
              .flatMap(bank -> bank.asMapping("a bank").get("exercises").stream())
              .flatMap(exercises -> exercises.asList().stream())
              .anyMatch(exercise -> !exercise.asMapping("an exercise").has("sealed"));
    } catch (InputException unreadable) {
      return true;
    }
  }
}
