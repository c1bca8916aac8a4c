package dev.nerode.batch.similar;

import dev.nerode.graph.Drawing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The answers to one exercise whose states are at the same hand-placed coordinates, even if shifted
 * or renamed. Structure is no evidence, for all minimal automata of a language are alike.
 *
 * <p>Only drawings that share a triangle of states are compared, and a triangle that many share is
 * put down to a starter file, so the work is near-linear in the size of the class.
 *
 * @param starterUsers the students whose drawings have a layout that is too common to mean anything
 */
public record SimilarDrawings(List<Group> groups, List<String> starterUsers) {
  /** More students than this do not copy from each other; they start from the same file. */
  private static final int LARGEST_GROUP = 12;

  /** Roughly how many values a hand picks among, for each gap between two states. */
  private static final int CHOICES = 40;

  /** The odds against one false alarm in an exercise. */
  private static final int ODDS = 20;

  private static final int LEAST_FREEDOM = 4;

  /**
   * Students whose drawings coincide, directly or through each other.
   *
   * @param reason the evidence, in a sentence
   */
  public record Group(List<String> students, String reason) {}

  /**
   * Compares the students' drawings. Groups and their members come in the order given.
   *
   * @param drawingOf asked once for each student, so that the drawings need not all be in memory
   * @param given the drawings that the exercise itself hands out
   */
  public static SimilarDrawings among(
      List<String> students, Function<String, Optional<Drawing>> drawingOf, List<Drawing> given) {
    return new Search(students, drawingOf, given).result();
  }

  private static final class Search {
    private final List<String> students = new ArrayList<>();
    private final List<Constellation> drawings = new ArrayList<>();

    /** The keys of the places and triangles that belong to a starter file. */
    private final Set<Long> common = new HashSet<>();

    /** For each drawing, an earlier one of its group; or itself, if it is the first. */
    private final int[] earlier;

    private final Map<Integer, List<Match>> matches = new TreeMap<>();

    Search(List<String> all, Function<String, Optional<Drawing>> drawingOf, List<Drawing> given) {
      for (String student : all) {
        Optional<Constellation> places = drawingOf.apply(student).map(Constellation::of);
        if (places.isPresent() && places.get().size() > 0) {
          students.add(student);
          drawings.add(places.get());
        }
      }
      earlier = IntStream.range(0, drawings.size()).toArray();
      for (Drawing drawing : given) {
        Constellation.of(drawing)
            .forEachTriangle((shape, a, b, c) -> common.add(Buckets.key(shape)));
      }
    }

    SimilarDrawings result() {
      Buckets places = new Buckets();
      Buckets triangles = new Buckets();
      for (int i = 0; i < drawings.size(); i++) {
        int owner = i;
        Constellation drawing = drawings.get(i);
        drawing.forEachTriangle((shape, a, b, c) -> triangles.add(shape, owner));
        for (int place = 0; place < drawing.size(); place++) {
          places.add(Constellation.hash(drawing.place(place)), owner);
        }
      }
      places.forEachShared(
          (key, owners) -> {
            // In a huge class, a dozen students pick the same pixel by chance.
            if (isCrowd(owners.length) && owners.length * 200L > drawings.size()) {
              common.add(key);
            }
          });
      Set<Long> pairs = new TreeSet<>();
      BitSet inCrowd = new BitSet();
      triangles.forEachShared(
          (key, owners) -> {
            if (isCrowd(owners.length)) {
              common.add(key);
              Arrays.stream(owners).forEach(inCrowd::set);
            } else {
              addPairs(owners, pairs);
            }
          });
      pairs.forEach(pair -> compare((int) (pair >> 32), pair.intValue()));
      return new SimilarDrawings(
          groups(), inCrowd.stream().filter(this::isHandPlaced).mapToObj(students::get).toList());
    }

    private boolean isCrowd(int count) {
      return count > LARGEST_GROUP
          || (count > 3 && count * 2 >= drawings.size())
          || (count == 3 && drawings.size() == 3);
    }

    private boolean isHandPlaced(int index) {
      Constellation drawing = drawings.get(index);
      long[] places = IntStream.range(0, drawing.size()).mapToLong(drawing::place).toArray();
      return Regularity.freedom(places) >= LEAST_FREEDOM;
    }

    private static void addPairs(int[] owners, Set<Long> pairs) {
      for (int second = 1; second < owners.length; second++) {
        for (int first = 0; first < second; first++) {
          pairs.add((long) owners[first] << 32 | owners[second]);
        }
      }
    }

    /** Tries each shift that carries a triangle of one drawing onto one of the other. */
    private void compare(int first, int second) {
      if (leader(first) == leader(second)) {
        return;
      }
      Constellation one = drawings.get(first);
      Constellation other = drawings.get(second);
      Map<Long, Long> corners = new HashMap<>();
      other.forEachTriangle((shape, a, b, c) -> corners.put(shape, other.place(a)));
      Set<Long> shifts = new LinkedHashSet<>();
      one.forEachTriangle(
          (shape, a, b, c) -> {
            Long corner = corners.get(shape);
            if (corner != null) {
              shifts.add(corner - one.place(a));
            }
          });
      BitSet inherited = inherited(one);
      shifts.stream()
          .flatMap(shift -> Match.of(one, other, shift, inherited, leastFreedom()).stream())
          .findFirst()
          .ifPresent(match -> join(first, second, match));
    }

    private BitSet inherited(Constellation drawing) {
      BitSet inherited = new BitSet();
      for (int i = 0; i < drawing.size(); i++) {
        inherited.set(i, common.contains(Buckets.key(Constellation.hash(drawing.place(i)))));
      }
      drawing.forEachTriangle(
          (shape, a, b, c) -> {
            if (common.contains(Buckets.key(shape))) {
              IntStream.of(a, b, c).forEach(inherited::set);
            }
          });
      return inherited;
    }

    /** A larger class has more pairs that could agree by chance, so more must agree. */
    private int leastFreedom() {
      double pairs = drawings.size() * (drawings.size() - 1.0) / 2;
      int freedom = 0;
      for (double outcomes = 1; outcomes < pairs * ODDS; outcomes *= CHOICES) {
        freedom++;
      }
      return Math.max(LEAST_FREEDOM, freedom);
    }

    private int leader(int drawing) {
      int leader = drawing;
      while (earlier[leader] != leader) {
        earlier[leader] = earlier[earlier[leader]];
        leader = earlier[leader];
      }
      return leader;
    }

    private void join(int first, int second, Match match) {
      int leader = Math.min(leader(first), leader(second));
      int follower = Math.max(leader(first), leader(second));
      earlier[follower] = leader;
      List<Match> evidence = matches.computeIfAbsent(leader, key -> new ArrayList<>());
      evidence.add(match);
      evidence.addAll(Objects.requireNonNullElse(matches.remove(follower), List.of()));
    }

    private List<Group> groups() {
      Map<Integer, List<String>> members = new HashMap<>();
      for (int i = 0; i < drawings.size(); i++) {
        if (matches.containsKey(leader(i))) {
          members.computeIfAbsent(leader(i), key -> new ArrayList<>()).add(students.get(i));
        }
      }
      List<Group> groups = new ArrayList<>();
      matches.forEach(
          (leader, evidence) ->
              groups.add(new Group(members.getOrDefault(leader, List.of()), reason(evidence))));
      return groups;
    }

    private static String reason(List<Match> evidence) {
      Match weakest =
          Collections.min(
              evidence, Comparator.comparingDouble(match -> 1.0 * match.shared() / match.states()));
      String count =
          weakest.shared() == weakest.states()
              ? "All " + weakest.states()
              : (evidence.size() > 1 ? "At least " : "")
                  + weakest.shared()
                  + " of "
                  + weakest.states();
      return count
          + " states are at the same hand-placed positions, to the pixel"
          + (evidence.stream().anyMatch(Match::shifted) ? ", but for a shift of the whole." : ".");
    }
  }
}
