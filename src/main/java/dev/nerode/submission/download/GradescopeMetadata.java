package dev.nerode.submission.download;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.submission.Attempt;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.Student;
import dev.nerode.submission.Submission;
import dev.nerode.submission.name.FileNames;
import dev.nerode.submission.time.WrittenTimes;
import dev.nerode.submission.tree.Entry;
import dev.nerode.text.English;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * Who made each of Gradescope's submissions, and when. The file also holds every earlier result, so
 * it is read as a stream of events and only these facts are kept.
 */
final class GradescopeMetadata {
  static final String FILE = "submission_metadata.yml";

  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)[-?._ 0]*|n[/.]?a\\.?|none|null|unknown|tb[ad]");

  /** An open mapping or list, and in a mapping the key whose value comes next. */
  private static final class Level {
    private final boolean isMapping;
    private @Nullable String key;

    Level(boolean isMapping) {
      this.isMapping = isMapping;
    }
  }

  private final Map<String, List<Map<String, String>>> submitters = new TreeMap<>();
  private final Map<String, Stamp> stamps = new HashMap<>();
  private final Map<String, String> anchors = new HashMap<>();
  private final List<Level> open = new ArrayList<>();

  /** Reads the metadata among a download's files. */
  GradescopeMetadata(List<Entry> files) {
    for (Entry file : files) {
      LoaderOptions options = new LoaderOptions();
      options.setCodePointLimit(Integer.MAX_VALUE);
      try {
        new Yaml(options)
            .parse(new UnicodeReader(new ByteArrayInputStream(file.content().get())))
            .forEach(this::accept);
      } catch (InputException e) {
        throw e.inFile(file.path());
      } catch (YAMLException e) {
        throw new InputException(
                "gradescope-metadata",
                "This list of who handed in what is damaged. Export the submissions again.")
            .inFile(file.path());
      }
    }
  }

  /** The submissions under their submitters' ids: one for each member of a group. */
  List<Submission> identify(List<Submission> folders, Consumer<Diagnostic> notices) {
    Map<String, Attempt> attempts = new TreeMap<>();
    submitters.keySet().forEach(folder -> attempts.put(folder, Attempt.NONE));
    folders.forEach(folder -> attempts.put(folder.student().id(), folder.latest()));
    List<Submission> submissions = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    Set<String> shared = sharedIds();
    attempts.forEach(
        (folder, found) -> {
          Stamp stamp = stamps.getOrDefault(folder, Stamp.NONE);
          List<Attempt> only = List.of(new Attempt("", stamp, found.files(), found.faults()));
          List<Map<String, String>> people = submitters.getOrDefault(folder, List.of(Map.of()));
          for (int i = 0; i < people.size(); i++) {
            Map<String, String> person = people.get(i);
            List<String> ids =
                Stream.of("sid", "email")
                    .map(key -> person.getOrDefault(key, ""))
                    .filter(id -> !PLACEHOLDER.matcher(id).matches() && !shared.contains(id))
                    .toList();
            String standIn = people.size() > 1 ? folder + "-" + (i + 1) : folder;
            if (ids.isEmpty()) {
              unknown.add(folder);
            }
            Student student =
                new Student(ids.isEmpty() ? standIn : ids.get(0), person.getOrDefault("name", ""));
            submissions.add(new Submission(student, only, ids, people.size() > 1 ? folder : ""));
          }
        });
    if (!unknown.isEmpty()) {
      notices.accept(
          Diagnostic.warning(
              "no-submitter",
              "No %s gives a student id or email for %s, so the folder's name stands in for one."
                  .formatted(FILE, English.some(unknown, 3))));
    }
    if (!shared.isEmpty()) {
      notices.accept(
          Diagnostic.warning(
                  "shared-id",
                  "Several people share a student id (%s), so they go by their emails instead. Correct the ids in Gradescope's roster."
                      .formatted(English.some(List.copyOf(shared), 5)))
              .inFile(FILE));
    }
    return submissions;
  }

  /** The student ids that look real, but are given for more than one person. */
  private Set<String> sharedIds() {
    Map<String, String> holders = new HashMap<>();
    Set<String> shared = new TreeSet<>();
    for (Map<String, String> person : submitters.values().stream().flatMap(List::stream).toList()) {
      String id = person.getOrDefault("sid", "");
      String who = person.getOrDefault("email", person.getOrDefault("name", ""));
      if (!PLACEHOLDER.matcher(id).matches()
          && !holders.computeIfAbsent(id, key -> who).equalsIgnoreCase(who)) {
        shared.add(id);
      }
    }
    return shared;
  }

  private void accept(Event event) {
    if (event instanceof CollectionStartEvent) {
      open.add(new Level(event instanceof MappingStartEvent));
      if (open.size() == 4 && key(1).equals("submitters")) {
        submitters.computeIfAbsent(folder(), folder -> new ArrayList<>()).add(new HashMap<>());
      }
    } else if (event instanceof CollectionEndEvent) {
      open.remove(open.size() - 1);
      if (!open.isEmpty()) {
        open.get(open.size() - 1).key = null;
      }
    } else if (event instanceof ScalarEvent scalar) {
      String text = text(scalar);
      if (scalar.getAnchor() != null) {
        anchors.put(scalar.getAnchor(), text);
      }
      scalar(text);
    } else if (event instanceof AliasEvent alias) {
      scalar(anchors.getOrDefault(alias.getAnchor(), ""));
    }
  }

  private void scalar(String text) {
    if (open.isEmpty()) {
      return;
    }
    Level level = open.get(open.size() - 1);
    if (level.isMapping && level.key == null) {
      level.key = text.startsWith(":") ? text.substring(1) : text;
      return;
    }
    if (open.size() == 2 && key(1).equals("created_at")) {
      stamps.put(folder(), WrittenTimes.read(text).orElse(Stamp.NONE));
    } else if (open.size() == 4 && key(1).equals("submitters") && !text.isEmpty()) {
      List<Map<String, String>> people = Objects.requireNonNull(submitters.get(folder()));
      people.get(people.size() - 1).put(key(3), text);
    }
    level.key = null;
  }

  private String folder() {
    return FileNames.stem(key(0));
  }

  private String key(int depth) {
    return Objects.requireNonNullElse(open.get(depth).key, "");
  }

  /** Ruby writes a text that is not plain ASCII in Base64 at times. */
  private static String text(ScalarEvent scalar) {
    String value = scalar.getValue().strip();
    if (scalar.getTag() != null && scalar.getTag().endsWith("binary")) {
      try {
        return new String(java.util.Base64.getMimeDecoder().decode(value), StandardCharsets.UTF_8);
      } catch (IllegalArgumentException e) {
        return value;
      }
    }
    return scalar.isPlain() && (value.equals("null") || value.equals("~")) ? "" : value;
  }
}
