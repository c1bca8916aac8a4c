package dev.nerode.submission.roster;

import java.util.List;

/**
 * One row of a roster or a gradebook.
 *
 * @param ids one for each of the sheet's columns of ids, without decoration; "" for an empty cell
 */
public record Person(Sheet.Row row, List<String> ids, String name, String group) {
  /** The name, or else an id. */
  public String label() {
    return name.isEmpty() ? ids.stream().filter(id -> !id.isEmpty()).findFirst().orElse("") : name;
  }
}
