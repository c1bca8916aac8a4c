package dev.nerode.web.html;

/** Line icons on a grid of 20 by 20. */
public enum Icon {
  ADD("M10 4v12M4 10h12"),
  REMOVE("M4 10h12"),
  UNDO("M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9"),
  REDO("m13 4 4 4-4 4M17 8H8a4.5 4.5 0 0 0 0 9h3"),
  FIT("M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4"),
  TIDY("M3 3h5v5H3zM12 3h5v5h-5zM3 12h5v5H3zM12 12h5v5h-5z"),
  DELETE("M3 5h14M8 5V3h4v2M5 5l1 12h8l1-12"),
  START("M1 10h7M5 7l3 3-3 3M9 10a5 5 0 1 0 10 0 5 5 0 1 0-10 0"),
  ACCEPTING(
      "M2 10a8 8 0 1 0 16 0 8 8 0 1 0-16 0M5.500 10a4.500 4.500 0 1 0 9 0 4.500 4.500 0 1 0-9 0"),
  ARROW("M3 10h14M12 5l5 5-5 5"),
  TICK("m4 10.500 4 4 8-9"),
  CROSS("m5 5 10 10M15 5 5 15"),
  ALERT("M10 4v8M10 16v.1"),
  PENCIL("m4 16 1-4 8-8 3 3-8 8z"),
  BACK("m12 4-6 6 6 6"),
  FORWARD("m8 4 6 6-6 6"),
  DOWNLOAD("M10 3v10M6 9l4 4 4-4M4 17h12"),
  OPEN("M10 13V3M6 7l4-4 4 4M4 17h12");

  private final String path;

  Icon(String path) {
    this.path = path;
  }

  /** The picture, hidden from screen readers. */
  public Html html() {
    return Html.of("svg.icon", Html.of("path").with("d", path))
        .with("viewBox", "0 0 20 20")
        .with("aria-hidden", "true");
  }

  /** A button that shows the icon alone. */
  public Html button(String label, Runnable action) {
    return Html.button(".quiet", action, html()).labelled(label);
  }

  /** A button that shows the icon and its label. */
  public Html captioned(String label, Runnable action) {
    return Html.button("", action, html(), Html.of("span", label));
  }
}
