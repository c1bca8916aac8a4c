package dev.nerode.submission.download;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.submission.Attempt;
import dev.nerode.submission.Claim;
import dev.nerode.submission.Hold;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.Submission;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.name.FileNames;
import dev.nerode.submission.tree.Entry;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers claimed entries into attempts, and attempts into submissions. */
final class Submissions {
  private static final Comparator<Attempt> LATEST_FIRST =
      Comparator.comparing(
              (Attempt attempt) ->
                  Objects.requireNonNullElse(attempt.stamp().time(), LocalDateTime.MIN))
          .reversed();

  private static final Hold NOTHING_RECEIVED =
      new Hold(
          "the platform says when they handed in, but the download has no work of theirs",
          "Look at their submission on the platform, and set the scores with overrides.");

  private Submissions() {}

  /** One submission for each student id among the claims, sorted by id. */
  static List<Submission> of(List<Claim> claims, FileMatcher matcher) {
    Map<String, List<Claim>> byStudent =
        claims.stream()
            .collect(
                Collectors.groupingBy(
                    claim -> claim.student().id(), TreeMap::new, Collectors.toList()));
    return byStudent.values().stream().map(own -> submission(own, matcher)).toList();
  }

  /** Joins the submissions that share an id, as the attempts of one student; sorts them by id. */
  static List<Submission> joined(List<Submission> submissions) {
    Map<String, Submission> byId = new TreeMap<>();
    for (Submission submission : submissions) {
      byId.merge(submission.student().id(), submission, Submissions::join);
    }
    return List.copyOf(byId.values());
  }

  private static Submission join(Submission first, Submission second) {
    List<Attempt> attempts =
        Stream.concat(first.attempts().stream(), second.attempts().stream())
            .sorted(LATEST_FIRST)
            .toList();
    Submission latest = attempts.get(0).equals(first.latest()) ? first : second;
    return new Submission(latest.student(), attempts, latest.aliases(), latest.group());
  }

  /** Attempts whose times cannot all be read count as one, so that none is wrongly preferred. */
  private static Submission submission(List<Claim> claims, FileMatcher matcher) {
    boolean timed = claims.stream().allMatch(claim -> claim.stamp().time() != null);
    Collection<List<Claim>> byTime =
        timed
            ? claims.stream().collect(Collectors.groupingBy(Claim::stamp)).values()
            : List.of(claims);
    List<Attempt> attempts =
        byTime.stream().map(own -> attempt(own, matcher)).sorted(LATEST_FIRST).toList();
    Submission submission = new Submission(claims.get(0).student(), attempts, List.of(), "");
    return submission.held(
        Optional.of(NOTHING_RECEIVED).filter(hold -> timed && submission.isEmpty()));
  }

  private static Attempt attempt(List<Claim> claims, FileMatcher matcher) {
    List<SubmittedFile> files = new ArrayList<>();
    List<Diagnostic> faults = new ArrayList<>();
    for (Claim claim : claims) {
      Entry entry = claim.entry();
      if (entry.kind() == Entry.Kind.FOLDER || claim.own().stream().anyMatch(FileNames::isLitter)) {
        continue;
      }
      if (entry.kind() == Entry.Kind.CLOSED || entry.mayLinkToFolder()) {
        faults.add(entry.fault());
        continue;
      }
      if (claim.role() == Claim.Role.RECEIPT) {
        faults.addAll(BlackboardNaming.lostFiles(entry, claims));
      }
      files.addAll(
          switch (claim.role()) {
            case UPLOAD, NUMBERED_UPLOAD ->
                List.of(
                    new SubmittedFile(
                        entry.path(),
                        String.join("/", claim.own()),
                        entry.content(),
                        claim.role() == Claim.Role.NUMBERED_UPLOAD));
            case NAMELESS -> List.of(new SubmittedFile(entry.path(), "", entry.content()));
            case ONLINE_TEXT, RECEIPT -> OnlineText.files(claim, matcher, faults::add);
          });
    }
    files.sort(Comparator.comparing(SubmittedFile::path));
    boolean oneStamp = claims.stream().map(Claim::stamp).distinct().count() == 1;
    boolean late = claims.stream().anyMatch(claim -> claim.stamp().markedLate());
    Stamp stamp = oneStamp ? claims.get(0).stamp() : new Stamp(null, null, late);
    return new Attempt(claims.get(0).folder(), stamp, List.copyOf(files), List.copyOf(faults));
  }
}
