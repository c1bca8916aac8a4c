package dev.nerode.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.nerode.files.Destination;
import dev.nerode.files.Inputs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitlabStageTest {
  @TempDir Path repository;

  private JsonNode job(Optional<String> pipeline, String file) throws IOException {
    RepositoryPackage.gitlab(new byte[0], "", pipeline)
        .writeFolder(new Destination(repository, "", new Inputs(), message -> {}), false);
    return new YAMLMapper().readTree(repository.resolve(file).toFile()).get("nerode");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          stages: [lint, pages]                                 | pages
          stages: [.pre, [lint, pages], .post]                  | pages
          stages: ["Ann's: #1"]                                 | Ann's: #1
          {.all: &all [lint], stages: *all}                     | lint
          {stages: [lint], include: shared.yml}                 | lint
          lint: {script: make}                                  | test
          include: [{local: /.nerode/gitlab-ci.yml}]            | test
          include: .nerode/gitlab-ci.yml                        | test
          include: [.nerode/gitlab-ci.yml, {project: a, file: b}] | .post
          stages: !reference [.base, stages]                    | .post
          stages: [lint                                         | .post
          """)
  void theJobIsInAStageThatThePipelineHas(String pipeline, String stage) throws IOException {
    JsonNode job = job(Optional.of(pipeline), RepositoryPackage.JOB);
    assertThat(job.get("stage").asText()).isEqualTo(stage);
    assertThat(job.get("needs")).isEmpty();
  }

  @Test
  void ourOwnPipelineHasAJobInAnOrdinaryStage() throws IOException {
    assertThat(job(Optional.empty(), RepositoryPackage.PIPELINE).get("stage").asText())
        .isEqualTo("test");
  }
}
