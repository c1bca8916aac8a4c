package dev.nerode.submission.download;

import dev.nerode.submission.Claim;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.Student;
import dev.nerode.submission.Submission;
import dev.nerode.submission.tree.Entry;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code quillmara_LATE_4101_88002_q1.jff}: the name, the user, the attachment and the file. */
final class CanvasNaming implements Naming {
  private static final String FILE =
      "_(?:(?<attachment>ID)_(?<file>.+)|(?<typed>text|link)\\.html)";
  private static final String NAMED = "(?<name>.*?)_(?<late>(?:LATE|late)_)?(?<user>ID)" + FILE;

  /** Long ids are tried first, so that the 1 of a group named "team_1" is not taken for one. */
  private static final List<Pattern> FORMS =
      List.of(
          form("(?<name>)(?<late>LATE_)?anon_(?<user>[A-Za-z0-9]{5})" + FILE, "\\d+"),
          form(NAMED, "[1-9]\\d{2,}"),
          form(NAMED, "[1-9]\\d*"));

  /** {@code quill_mara4101_question_7001_88002_q1.jff}: an upload to a question of a quiz. */
  private static final Pattern QUIZ =
      form("(?<name>[-\\w]*?)(?<user>ID)_question_ID" + FILE, "[1-9]\\d*");

  private static final Pattern USER_AND_ATTACHMENT = Pattern.compile("_\\d+_\\d+_");

  @Override
  public Optional<Claim> read(Entry entry, int depth) {
    return parts(entry.segments().get(depth))
        .map(
            parts ->
                new Claim(
                    entry,
                    new Student(parts.group("user"), parts.group("name")),
                    "",
                    new Stamp(null, null, parts.pattern() != QUIZ && parts.group("late") != null),
                    Claim.own(Objects.requireNonNullElse(parts.group("file"), ""), entry, depth),
                    parts.group("typed") == null
                        ? Claim.Role.NUMBERED_UPLOAD
                        : Claim.Role.ONLINE_TEXT));
  }

  /**
   * Students' own names can look like Canvas's, as {@code mara_2026_3_q1.jff} does. In a real
   * download a user has one name, an attachment is one file, though a group's members share it, and
   * each file is there once, or twice if the zip lies beside its unpacked folder.
   */
  @Override
  public boolean explains(List<Claim> claims, List<Entry> strays) {
    Map<String, String> names = new HashMap<>();
    Map<String, Claim> attachments = new HashMap<>();
    Map<String, Set<String>> folders = new HashMap<>();
    for (Claim claim : claims) {
      Student student = claim.student();
      Set<String> homes = folders.computeIfAbsent(student.id(), id -> new HashSet<>());
      String home = String.join("/", claim.entry().segments().subList(0, depth(claim)));
      if (!home.toLowerCase(Locale.ROOT).contains(".zip")) {
        homes.add(home);
      }
      if (homes.size() > 1
          || !names.computeIfAbsent(student.id(), id -> student.name()).equals(student.name())
          || !isOneFile(attachments.computeIfAbsent(attachment(claim), id -> claim), claim)) {
        return false;
      }
    }
    return !claims.isEmpty() && claims.size() >= strays.size();
  }

  /** The submissions, where those with the very same attachments are marked as one group's. */
  static List<Submission> grouped(List<Submission> submissions, List<Claim> claims) {
    Map<String, Set<String>> attachments = new HashMap<>();
    for (Claim claim : claims) {
      attachments
          .computeIfAbsent(claim.student().id(), id -> new HashSet<>())
          .add(attachment(claim));
    }
    Map<Set<String>, List<String>> holders = new HashMap<>();
    Map<String, List<String>> members = new HashMap<>();
    for (Submission submission : submissions) {
      String id = submission.student().id();
      List<String> group =
          holders.computeIfAbsent(
              attachments.getOrDefault(id, Set.of()), shared -> new ArrayList<>());
      group.add(submission.student().name().isEmpty() ? id : submission.student().name());
      members.put(id, group);
    }
    return submissions.stream()
        .map(
            it -> {
              List<String> group = members.getOrDefault(it.student().id(), List.of());
              return group.size() < 2
                  ? it
                  : new Submission(it.student(), it.attempts(), it.aliases(), English.and(group));
            })
        .toList();
  }

  /** The index of the segment that Canvas named. */
  private static int depth(Claim claim) {
    return claim.entry().segments().size() - Math.max(1, claim.own().size());
  }

  private static String attachment(Claim claim) {
    String segment = claim.entry().segments().get(depth(claim));
    return parts(segment).map(parts -> parts.group("attachment")).orElse(segment);
  }

  /** Whether two claims with one attachment id can be the same upload. */
  private static boolean isOneFile(Claim first, Claim second) {
    if (first.student().id().equals(second.student().id())) {
      return true;
    }
    // The entries of a shared zip differ from one another, so only its name can be compared.
    boolean isPlain = first.own().size() == 1 && second.own().size() == 1;
    return first.own().stream().findFirst().equals(second.own().stream().findFirst())
        && (!isPlain
            || OnlineText.textOrNothing(first.entry())
                .equals(OnlineText.textOrNothing(second.entry())));
  }

  private static Optional<Matcher> parts(String segment) {
    if (segment.indexOf('_') == segment.lastIndexOf('_')) {
      return Optional.empty();
    }
    // An assignment's upload may itself be called "hw1_question_2_1_final.jff".
    Matcher quiz = QUIZ.matcher(segment);
    if (segment.contains("_question_")
        && quiz.matches()
        && !USER_AND_ATTACHMENT.matcher(quiz.group("name")).find()) {
      return Optional.of(quiz);
    }
    return FORMS.stream().map(form -> form.matcher(segment)).filter(Matcher::matches).findFirst();
  }

  private static Pattern form(String template, String id) {
    return Pattern.compile(template.replace("ID", id), Pattern.DOTALL);
  }
}
