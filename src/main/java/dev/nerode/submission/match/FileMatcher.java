package dev.nerode.submission.match;

import dev.nerode.submission.Submission;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.name.FileNames;
import dev.nerode.submission.name.NameParts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Tells from a file's name which exercise it answers. An exact name wins over a loose one, and
 * loose ones rank alike. The cost of a name does not grow with the number of ids. Thread-safe.
 */
public final class FileMatcher {
  /** An exercise in a file's name, and what the name says before and after it. */
  public record Mention(String exercise, String before, String after) {}

  /** How well a file names its exercise, the best first. */
  private enum Rank {
    EXACT,
    LOOSE,
    BY_FOLDER,
    ONLY_EXERCISE
  }

  /** A name's exercise; {@code spelled} is how many of the name's characters tell it. */
  private record Match(String exercise, Rank rank, int spelled) {
    /** Of two exercises that are spelled out alike, the one in the name as it stands wins. */
    boolean outspells(Match marked) {
      return spelled > marked.spelled
          || (spelled == marked.spelled && exercise.equals(marked.exercise));
    }

    /** A copy never outranks the file that it may be a copy of. */
    Match ofCopy() {
      return rank == Rank.EXACT ? new Match(exercise, Rank.LOOSE, spelled) : this;
    }
  }

  /** The parts {@code from} (inclusive) to {@code to} of a name, which spell an id. */
  private record Span(String id, int from, int to) {
    boolean covers(Span other) {
      return from <= other.from && other.to <= to && to - from > other.to - other.from;
    }
  }

  private record Rule(String exercise, Glob glob) {}

  private static final int MOST_COPY_MARKS = 3;

  private final Map<String, List<String>> patterns;
  private final Set<String> exercises;
  private final Map<String, String> byLowerCase = new HashMap<>();
  private final Map<String, List<String>> byKey = new HashMap<>();
  private final Set<String> keyPrefixes = new HashSet<>();
  private final List<Rule> rules = new ArrayList<>();

  /** Most of a class uses the same few names. */
  private final Map<String, Optional<Span>> spansByName =
      new java.util.concurrent.ConcurrentHashMap<>();

  /**
   * A matcher for an assignment.
   *
   * @param globs for each of its exercises' ids, the config's {@code files} patterns, if any
   * @param bankIds all the bank's ids: "nfa-ends-ab.jff" is no loose name for "ends-ab" if it is
   *     another exercise's own
   */
  public FileMatcher(Map<String, List<String>> globs, Collection<String> bankIds) {
    patterns = Map.copyOf(globs);
    exercises = new TreeSet<>(globs.keySet());
    for (String id : exercises) {
      byLowerCase.putIfAbsent(Glob.lower(id), id);
      byKey.computeIfAbsent(new NameParts(id).key(), key -> new ArrayList<>()).add(id);
      globs.getOrDefault(id, List.of()).forEach(glob -> rules.add(new Rule(id, new Glob(glob))));
    }
    bankIds.forEach(id -> byKey.putIfAbsent(new NameParts(id).key(), List.of(id)));
    for (String key : byKey.keySet()) {
      for (int end = 1; end <= key.length(); end++) {
        keyPrefixes.add(key.substring(0, end));
      }
    }
  }

  /** Sorts the files of a submission's latest attempt by exercise. */
  public Matches match(Submission submission) {
    return match(submission.files());
  }

  /** Sorts files by exercise, keeping their order. */
  public Matches match(List<SubmittedFile> files) {
    Map<String, TreeMap<Integer, List<SubmittedFile>>> ranked = new TreeMap<>();
    List<SubmittedFile> unmatched = new ArrayList<>();
    Map<SubmittedFile, String> unassigned = new HashMap<>();
    SubmittedFile only = exercises.size() == 1 ? onlyAnswer(files) : null;
    for (SubmittedFile file : files) {
      Match match = match(file);
      if (match == null && file == only) {
        match = new Match(onlyExercise().orElseThrow(), Rank.ONLY_EXERCISE, 0);
      }
      if (match == null || !exercises.contains(match.exercise())) {
        unmatched.add(file);
        if (match != null) {
          unassigned.put(file, match.exercise());
        }
      } else {
        // A picture of the automaton never displaces the automaton.
        int handicap = FileNames.isUnlikelyAnswer(file.name()) ? Rank.values().length : 0;
        ranked
            .computeIfAbsent(match.exercise(), id -> new TreeMap<>())
            .computeIfAbsent(match.rank().ordinal() + handicap, rank -> new ArrayList<>())
            .add(file);
      }
    }
    Map<String, List<SubmittedFile>> candidates = new TreeMap<>();
    Map<String, List<SubmittedFile>> outranked = new TreeMap<>();
    ranked.forEach(
        (id, byRank) -> {
          candidates.put(id, byRank.pollFirstEntry().getValue());
          if (!byRank.isEmpty()) {
            outranked.put(id, byRank.values().stream().flatMap(List::stream).toList());
          }
        });
    return new Matches(candidates, outranked, unmatched, unassigned, patterns);
  }

  /** The assignment's exercise, if it has just one. */
  public Optional<String> onlyExercise() {
    return exercises.size() == 1 ? exercises.stream().findFirst() : Optional.empty();
  }

  /** The exercise that the whole text names, in any spelling. */
  public Optional<String> exerciseCalled(String text) {
    List<String> ids = byKey.getOrDefault(new NameParts(text).key(), List.of());
    return ids.size() == 1 && exercises.contains(ids.get(0))
        ? Optional.of(ids.get(0))
        : rules.stream()
            .filter(rule -> rule.glob().spells(Glob.lower(text).replace(" ", "")))
            .map(Rule::exercise)
            .findFirst();
  }

  /** Where a file's name holds an id, or the text of a pattern, whatever else it holds. */
  public Optional<Mention> mention(String name) {
    NameParts parts = new NameParts(FileNames.stem(name));
    Span span = span(parts);
    for (int from = 0; span == null && !rules.isEmpty() && from < parts.size(); from++) {
      String key = "";
      for (int to = from; to < parts.size(); to++) {
        key = parts.extended(key, to);
        for (Rule rule : rules) {
          span = rule.glob().spells(key) ? new Span(rule.exercise(), from, to + 1) : span;
        }
      }
    }
    return Optional.ofNullable(span)
        .map(it -> new Mention(it.id(), parts.before(it.from()), parts.from(it.to())));
  }

  /** The one file that can be an answer, if there is just one. A picture beside it is no rival. */
  private static @Nullable SubmittedFile onlyAnswer(List<SubmittedFile> files) {
    List<SubmittedFile> work =
        files.stream().filter(file -> !FileNames.isPaperwork(file.name())).toList();
    List<SubmittedFile> likely =
        work.stream().filter(file -> !FileNames.isUnlikelyAnswer(file.name())).toList();
    List<SubmittedFile> rivals = likely.isEmpty() ? work : likely;
    return rivals.size() == 1 ? rivals.get(0) : null;
  }

  /** What looks like the mark of a copy is dropped where the name spells out more without it. */
  private @Nullable Match match(SubmittedFile file) {
    Match best = byName(file);
    SubmittedFile named = file;
    for (int i = 0; i < MOST_COPY_MARKS && (best == null || best.rank() != Rank.EXACT); i++) {
      named = named.original().orElse(null);
      if (named == null) {
        break;
      }
      Match original = byName(named);
      if (original != null && (best == null || original.outspells(best))) {
        best = original.ofCopy();
      }
    }
    return best;
  }

  private @Nullable Match byName(SubmittedFile file) {
    if (file.ownPath().isEmpty()) {
      return onlyExercise()
          .map(id -> new Match(id, Rank.ONLY_EXERCISE, 0))
          .orElseGet(() -> byPattern(file, ""));
    }
    String name = file.name();
    for (String spelling : List.of(name, FileNames.stem(name))) {
      String id = exercises.contains(spelling) ? spelling : byLowerCase.get(Glob.lower(spelling));
      if (id != null) {
        return new Match(id, Rank.EXACT, id.length());
      }
    }
    Span span = spanIn(name);
    Match byPattern =
        byPattern(file, span != null && exercises.contains(span.id()) ? span.id() : "");
    if (byPattern != null) {
      return byPattern;
    }
    return span == null ? byFolder(file) : new Match(span.id(), Rank.LOOSE, span.id().length());
  }

  /** The pattern that spells out most of the name, unless a rival, or the id in it, does too. */
  private @Nullable Match byPattern(SubmittedFile file, String idInName) {
    String path = Glob.lower(file.path());
    String ownPath = Glob.lower(file.ownPath());
    String name = Glob.lower(file.nameForPatterns());
    Match best = null;
    int most = idInName.length();
    boolean tied = false;
    for (Rule rule : rules) {
      if (rule.glob().takes(name, ownPath, path)) {
        boolean exact = rule.glob().spells(name);
        int specificity = exact ? Integer.MAX_VALUE : rule.glob().specificity();
        if (specificity > most || (specificity == most && best == null)) {
          best =
              new Match(
                  rule.exercise(), exact ? Rank.EXACT : Rank.LOOSE, rule.glob().specificity());
          most = specificity;
          tied = false;
        } else if (specificity == most && best != null) {
          tied |= !best.exercise().equals(rule.exercise());
        }
      }
    }
    return tied ? null : best;
  }

  /** "q1/answer.jff": the nearest folder or zip that names an exercise. */
  private @Nullable Match byFolder(SubmittedFile file) {
    String[] folders = file.ownPath().split("/");
    for (int i = folders.length - 2; i >= 0 && !FileNames.isPaperwork(file.name()); i--) {
      Span span = spanIn(folders[i]);
      if (span != null) {
        return new Match(span.id(), Rank.BY_FOLDER, 0);
      }
    }
    return null;
  }

  private @Nullable Span spanIn(String name) {
    return spansByName
        .computeIfAbsent(name, key -> Optional.ofNullable(span(new NameParts(FileNames.stem(key)))))
        .orElse(null);
  }

  /** The one id that the name holds. An id within a longer one does not count. */
  private @Nullable Span span(NameParts parts) {
    List<Span> spans = new ArrayList<>();
    for (int from = 0; from < parts.size(); from++) {
      String key = "";
      for (int to = from; to < parts.size(); to++) {
        key = parts.extended(key, to);
        if (!keyPrefixes.contains(key)) {
          break;
        }
        for (String id : byKey.getOrDefault(key, List.of())) {
          spans.add(new Span(id, from, to + 1));
        }
      }
    }
    List<Span> widest =
        spans.stream().filter(span -> spans.stream().noneMatch(it -> it.covers(span))).toList();
    return widest.stream().map(Span::id).distinct().count() == 1 ? widest.get(0) : null;
  }
}
