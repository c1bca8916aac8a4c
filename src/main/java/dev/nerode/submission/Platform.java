package dev.nerode.submission;

/** Where a download comes from, which decides how its names are read. */
public enum Platform {
  CANVAS("Canvas"),
  MOODLE("Moodle"),
  BLACKBOARD("Blackboard"),
  BRIGHTSPACE("Brightspace"),
  GRADESCOPE("Gradescope"),
  /** No platform: a folder, a zip or some files for each student. */
  FOLDERS("plain folders");

  private final String title;

  Platform(String title) {
    this.title = title;
  }

  /** The name for people. */
  public String title() {
    return title;
  }
}
