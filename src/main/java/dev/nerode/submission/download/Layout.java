package dev.nerode.submission.download;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.submission.Claim;
import dev.nerode.submission.Platform;
import dev.nerode.submission.folders.PlainLayout;
import dev.nerode.submission.folders.SeveralPeople;
import dev.nerode.submission.name.FileNames;
import dev.nerode.submission.tree.Entry;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A download as one platform's naming explains it.
 *
 * @param strays the files that are no student's, paperwork apart
 * @param metadata Gradescope's lists of submitters
 * @param doubts where the students may have been read wrongly from the names
 */
record Layout(
    Platform platform,
    List<Claim> claims,
    List<Entry> strays,
    List<Entry> metadata,
    List<Diagnostic> doubts) {
  /** Canvas comes last, as its names are the easiest to write by chance. */
  private static final List<Platform> TRIED =
      List.of(
          Platform.MOODLE,
          Platform.BLACKBOARD,
          Platform.BRIGHTSPACE,
          Platform.GRADESCOPE,
          Platform.CANVAS);

  /** The layout of the platform in the options, or else of the first that explains the names. */
  static Layout of(List<Entry> all, Download.Options options) {
    List<Entry> entries = all.stream().filter(entry -> !leadsOut(entry)).toList();
    for (Platform platform : TRIED) {
      if (options.platform() == null || options.platform() == platform) {
        Naming naming = naming(platform, entries);
        List<Claim> claims = entries.stream().flatMap(it -> naming.claim(it).stream()).toList();
        if (options.platform() == platform || !claims.isEmpty()) {
          Layout layout = of(platform, claims, all, naming.doubts());
          if (options.platform() == platform || naming.explains(claims, layout.strays())) {
            return layout;
          }
        }
      }
    }
    List<String> sections = new ArrayList<>();
    List<Claim> claims = new PlainLayout(options.matcher()).claims(entries, sections::addAll);
    List<Diagnostic> doubts = new ArrayList<>(SeveralPeople.among(claims, options.matcher()));
    String note = "This was taken for a section of the class, and the names in it for students.";
    sections.forEach(folder -> doubts.add(Diagnostic.note("section", note).inFile(folder)));
    return of(Platform.FOLDERS, claims, all, doubts);
  }

  /**
   * The doubts, and a line for each file that is no student's, or for each folder of such files.
   */
  List<Diagnostic> notices() {
    Map<String, List<Entry>> byFolder = new LinkedHashMap<>();
    for (Entry stray : strays) {
      String folder = String.join("/", stray.segments().subList(0, stray.segments().size() - 1));
      byFolder.computeIfAbsent(folder, key -> new ArrayList<>()).add(stray);
    }
    String fix =
        platform == Platform.FOLDERS
            ? "Move any answer into its student's folder."
            : "Name any answer as " + platform.title() + " names that student's files.";
    List<Diagnostic> notices = new ArrayList<>(doubts);
    byFolder.forEach(
        (folder, files) -> {
          String names = English.some(files.stream().map(Entry::name).toList(), 10);
          String verb = files.size() == 1 ? " belongs" : " belong";
          String message = names + verb + " to no student, and went ungraded. " + fix;
          notices.add(Diagnostic.warning("no-student", message).inFile(folder));
        });
    return notices;
  }

  private static Layout of(
      Platform platform, List<Claim> claims, List<Entry> entries, List<Diagnostic> doubts) {
    Set<Entry> claimed = Collections.newSetFromMap(new java.util.IdentityHashMap<>());
    claims.forEach(claim -> claimed.add(claim.entry()));
    List<Entry> strays = new ArrayList<>();
    List<Entry> metadata = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.kind() != Entry.Kind.FOLDER
          && !claimed.contains(entry)
          && !FileNames.isPaperwork(entry.name())) {
        (entry.name().equals(GradescopeMetadata.FILE) ? metadata : strays).add(entry);
      }
    }
    return new Layout(platform, claims, strays, metadata, doubts);
  }

  private static boolean leadsOut(Entry entry) {
    return entry.segments().get(0).equals("..");
  }

  private static Naming naming(Platform platform, List<Entry> entries) {
    return switch (platform) {
      case MOODLE -> new MoodleNaming();
      case BLACKBOARD -> new BlackboardNaming(entries);
      case BRIGHTSPACE -> new BrightspaceNaming();
      case GRADESCOPE -> new GradescopeNaming();
      case CANVAS -> new CanvasNaming();
      case FOLDERS -> throw new IllegalArgumentException("plain folders have no naming");
    };
  }
}
