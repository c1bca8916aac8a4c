package dev.nerode.submission;

/**
 * Someone who gets a grade.
 *
 * @param id what tells students apart: the platform's id, or else the name of their folder
 * @param name the name for people, or "" where the download gives none
 */
public record Student(String id, String name) {
  /** "Mara Quill (4101)", or the id alone. */
  public String label() {
    return name.isEmpty() || name.equals(id) ? id : name + " (" + id + ")";
  }
}
