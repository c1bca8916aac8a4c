package dev.nerode.export;

/** The autograder zip of a Gradescope programming assignment. */
public final class GradescopePackage {
  private GradescopePackage() {}

  /** The files, given Nerode's jar and the text of a config that holds its bank. */
  public static Bundle of(byte[] jar, String pack) {
    return new Bundle()
        .add("setup.sh", Templates.text("gradescope/setup.sh"))
        .add("run_autograder", Templates.text("gradescope/run_autograder"))
        .add("grade.sh", Templates.text("grade.sh"))
        .add("failure.json", Templates.text("gradescope/failure.json"))
        .add("grading-config.yaml", pack)
        .add("nerode.jar", jar);
  }
}
