package dev.nerode.export;

import java.util.Optional;

/** What a course repository needs to check its answers at each push, with nothing to download. */
public final class RepositoryPackage {
  /** The repository's own pipeline, which is never replaced. */
  public static final String PIPELINE = ".gitlab-ci.yml";

  /** Our job, which that pipeline includes. */
  public static final String JOB = ".nerode/gitlab-ci.yml";

  private RepositoryPackage() {}

  /** The files for GitHub, given Nerode's jar and the text of a config that holds its bank. */
  public static Bundle github(byte[] jar, String pack) {
    return checker(jar, pack)
        .add(".github/workflows/nerode.yml", Templates.text("repository/github.yml"));
  }

  /**
   * The files for GitLab: a job that fits the repository's own pipeline, or else a pipeline too.
   */
  public static Bundle gitlab(byte[] jar, String pack, Optional<String> ownPipeline) {
    String pipeline = ownPipeline.orElseGet(() -> Templates.text("repository/gitlab-pipeline.yml"));
    String stage = GitlabStage.in(pipeline).replace("'", "''");
    Bundle files =
        checker(jar, pack)
            .add(JOB, Templates.text("repository/gitlab.yml").replace("STAGE", stage));
    return ownPipeline.isPresent() ? files : files.add(PIPELINE, pipeline);
  }

  private static Bundle checker(byte[] jar, String pack) {
    return new Bundle()
        .add(".nerode/check.sh", Templates.text("repository/check.sh"))
        .add(".nerode/grading-config.yaml", pack)
        .add(".nerode/nerode.jar", jar)
        // Many repositories ignore every jar, and Git on Windows would put CRLF into the script.
        .add(".nerode/.gitignore", "!nerode.jar\nreport.xml\n")
        .add(".nerode/.gitattributes", "check.sh text eol=lf\nnerode.jar binary\n");
  }
}
