package dev.nerode.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.batch.overrides.OverridesFile;
import dev.nerode.cli.Cli;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.files.Destination;
import dev.nerode.files.Inputs;
import dev.nerode.kinds.Kinds;
import dev.nerode.publish.Pack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Keeps the schemas true to the readers. Given an unknown key or value, a reader names all that it
 * knows at that place, and that list must be the schema's.
 */
class SchemasTest {
  private static final String UNKNOWN = "q".repeat(30);
  private static final Pattern KNOWN =
      Pattern.compile("(?:, among|must be) (.*?)(?:\\.$|, but is '" + UNKNOWN + ")");

  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);

  /** A schema, a definition in it, and a file, or an exercise, with ? at that place. */
  private static final String PROBES =
      """
      config | | {?: 1}
      config | assigned | {exercises: [{?: 1}]}
      config | rules | {rules: {?: 1}}
      config | regexPlus | {rules: {regex-plus: ?}}
      config | mooreFirstOutput | {rules: {moore-first-output: ?}}
      config | creditMode | {credit: ?}
      config | credit | {credit: {?: 1}}
      config | method | {credit: {methods: [?]}}
      config | feedback | {feedback: {?: 1}}
      config | level | {feedback: {check: ?}}
      config | attempts | {attempts: ?}
      config | latePenalty | {late-penalty: {?: 1}}
      config | period | {late-penalty: {per: ?}}
      config | extension | {extensions: [{?: 1}]}
      bank | | {bank: {?: 1}}
      bank | exercise | {?: 1}
      bank | exercise | {task: none, ?: 1}
      bank | answer | {given: {}, answer: ?}
      bank | task | {task: ?}
      bank | working | {task: determinise, working: ?}
      bank | given | {task: minimise, given: {?: 1}}
      bank | given | {task: tokenise, given: {?: 1}}
      bank | seal | {sealed: {?: 1}}
      bank | seal | {answer: moore, sealed: {?: 1}}
      bank | computes | {answer: mealy, computes: {?: 1}}
      bank | exercise | {answer: mealy, ?: 1}
      bank | exercise | {answer: grammar, ?: 1}
      bank | exercise | {answer: pda, ?: 1}
      bank | form | {answer: grammar, form: ?}
      bank | acceptBy | {answer: pda, accept-by: ?}
      bank | given | {task: cyk, given: {?: 1}}
      bank | given | {task: to-grammar, given: {?: 1}}
      bank | seal | {answer: pda, sealed: {?: 1}}
      bank | exercise | {answer: turing, ?: 1}
      bank | acceptBy | {answer: turing, accept-by: ?}
      bank | output | {answer: turing, output: ?}
      bank | computes | {answer: turing, computes: {?: 1}}
      bank | mistake | {answer: turing, computes: {}, mistakes: [{?: 1}]}
      bank | given | {task: configurations, given: {?: 1}}
      bank | seal | {answer: turing, sealed: {?: 1}}
      config | tape | {rules: {tape: ?}}
      config | stackBottom | {rules: {stack-bottom: ?}}
      config | boundedProofs | {rules: {bounded-proofs: ?}}
      bank   | exercise | {task: lower-bound, ?: 1}
      bank   | given | {task: which-words, given: {?: 1}}
      bank | mistake | {mistakes: [{?: 1}]}
      bank | language | {language: {?: 1}}
      bank | count | {language: {count: {?: 1}}}
      bank | length | {language: {length: {?: 1}}}
      bank | position | {language: {position: {?: 1}}}
      bank | value | {language: {value: {?: 1}}}
      overrides | | {?: 1}
      overrides | override | {overrides: [{?: 1}]}
      """;

  @TempDir private Path folder;

  @Test
  void theSchemasListExactlyWhatTheReadersKnow() throws IOException {
    Map<String, Set<String>> known = new TreeMap<>();
    for (String line : PROBES.lines().toList()) {
      List<String> probe = Stream.of(line.split("\\|")).map(String::strip).toList();
      boolean inExercise = probe.get(0).equals("bank") && !probe.get(1).isEmpty();
      String file = inExercise ? "{bank: {exercises: [" + probe.get(2) + "]}}" : probe.get(2);
      known
          .computeIfAbsent(probe.get(0) + "/" + probe.get(1), place -> new TreeSet<>())
          .addAll(knownAt(probe.get(0), file.replace("?", UNKNOWN)));
    }
    Map<String, Set<String>> listed = new TreeMap<>();
    for (String name : List.of("config", "bank", "overrides")) {
      listed.put(name + "/", listedIn(schema(name)));
      schema(name)
          .path("definitions")
          .properties()
          .forEach(entry -> listed.put(name + "/" + entry.getKey(), listedIn(entry.getValue())));
    }
    assertThat(listed).containsOnlyKeys(known.keySet());
    known.forEach(
        (place, names) ->
            assertThat(listed.get(place)).as("schema " + place).hasSameElementsAs(names));
  }

  @Test
  void theReaderTakesEveryKeyOfTheAnswerSchema() throws IOException {
    String answer =
        """
        version: 1
        alphabet: [a]
        states: [q0, q1, spare]
        start: q0
        accept: [q1]
        transitions:
          q0: {a: [q0, q1], eps: q1}
        """;
    String moore = "start: p\noutputs: {p: 1}\ntransitions: {p: {a: p}}\n";
    String pda =
        "start: p\n"
            + "bottom: B0\n"
            + "stack-alphabet: [B0, A]\n"
            + "accept-by: empty-stack\n"
            + "transitions: [[p, a, B0, p, A], [p, b, A, p, ε]]\n";
    assertThat(listedIn(schema("answer")))
        .allMatch(key -> (answer + moore + pda).contains(key + ":"));
    assertThat(faults("answer", pda)).isEmpty();
    assertThat(new Cli(folder).file("p.yaml", pda).run("run", "p.yaml", "ab").out())
        .contains("`ab` is accepted");
    assertThat(faults("answer", moore)).isEmpty();
    assertThat(new Cli(folder).file("m.yaml", moore).run("run", "m.yaml", "a").out())
        .contains("is `11`");
    assertThat(faults("answer", answer)).isEmpty();
    assertThat(
            new Cli(folder).file("a.yaml", answer).run("compare", "a.yaml", "regex:a*").exitCode())
        .isZero();
  }

  @Test
  void ourOwnFilesAreValid() throws IOException {
    StarterCourse.writeTo(new Destination(folder, "course", new Inputs(), message -> {}));
    assertThat(faults("overrides", Files.readString(folder.resolve("overrides.yaml")))).isEmpty();
    for (Path course : List.of(Path.of(""), folder)) {
      assertThat(faults("config", Files.readString(course.resolve("grading-config.yaml"))))
          .isEmpty();
      assertAllValid(course.resolve("exercises"), "bank");
      assertAllValid(course.resolve("submissions-sample"), "answer");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPackOfEveryKindOfTaskIsValid(boolean sealed) {
    String pack = Pack.of(Courses.builtIn(), sealed).yaml();
    assertThat(Kinds.tasks())
        .filteredOn(type -> !type.key().isEmpty())
        .allMatch(type -> pack.contains("task: " + type.key()));
    assertThat(faults("config", pack)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPackWithFilesSettingsAndOddWordsIsValid(boolean sealed) {
    new Cli(folder)
        .file("choice.txt", "  a\n->p {p,q}\n*q -\n")
        .file("word.txt", "101")
        .file(
            "course.yaml",
            """
            title: 2031
            exercises: [{id: rows, points: 2.5, files: "q1*"}, nothing, tilde, digits]
            feedback: {check: counterexamples}
            bank:
              exercises:
                - {id: rows, task: determinise, working: required, alphabet: a,
                   given: {file: choice.txt}}
                - {id: nothing, answer: dfa, alphabet: nul, language: {starts-with: "null"}}
                - {id: tilde, answer: nfa, alphabet: ["~", x], language: {length: 1}, max-states: 2}
                - {id: digits, answer: regex, alphabet: [0, 1], language: {file: word.txt},
                   mistakes: [{language: {words: [10]}, score: 1}]}
            """);
    String pack =
        Pack.of(Courses.load(folder.resolve("course.yaml"), "course.yaml"), sealed).yaml();
    assertThat(pack).contains("working: required", "content:");
    assertThat(faults("config", pack)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          config | {credit: {cap: 100}}
          config | {feedback: {check: everything}}
          config | {bank: {exercises: [{id: a, answer: dfa, alphabet: [0]}]}}
          bank | {exercises: [{id: a, task: minimise, given: {automaton: {start: a, final: a}}}]}
          bank | {exercises: [{id: a, answer: dfa, alphabet: [0], sealed: {version: 1}}]}
          overrides | {overrides: [{exercise: a, score: 1}]}
          answer | {start: a, transitions: {a: b}}
          """)
  void anEditorWouldMarkAFault(String schema, String yaml) {
    assertThat(faults(schema, yaml)).isNotEmpty();
  }

  private static void assertAllValid(Path root, String schema) throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      List<Path> files = tree.filter(file -> file.toString().endsWith(".yaml")).toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        assertThat(faults(schema, Files.readString(file))).as(file.toString()).isEmpty();
      }
    }
  }

  private static List<String> faults(String schema, String yaml) {
    return SCHEMAS
        .getSchema(
            SchemaLocation.of("classpath:dev/nerode/export/schemas/" + schema + ".schema.json"))
        .validate(yaml, InputFormat.YAML)
        .stream()
        .map(Object::toString)
        .toList();
  }

  private Set<String> knownAt(String schema, String yaml) throws IOException {
    Path file = Files.writeString(folder.resolve("probe.yaml"), yaml);
    InputException refusal =
        catchThrowableOfType(
            InputException.class,
            schema.equals("overrides")
                ? () -> OverridesFile.read(file, "probe.yaml", List.of())
                : () -> Courses.load(file, "probe.yaml"));
    return refusal.diagnostics().stream()
        .map(Diagnostic::message)
        .filter(message -> message.contains(UNKNOWN))
        .flatMap(message -> KNOWN.matcher(message).results())
        .flatMap(list -> Stream.of(list.group(1).split(", | and | or ")))
        .collect(Collectors.toSet());
  }

  private static JsonNode schema(String name) throws IOException {
    return new ObjectMapper().readTree(Templates.text("schemas/" + name + ".schema.json"));
  }

  private static Set<String> listedIn(JsonNode definition) {
    Set<String> listed = new TreeSet<>();
    definition.path("properties").fieldNames().forEachRemaining(listed::add);
    definition.path("enum").forEach(value -> listed.add(value.asText()));
    return listed;
  }
}
