package dev.nerode.report;

import dev.nerode.text.Notation;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Rows for a spreadsheet, in which no cell can be taken for a formula. */
public final class Csv {
  /** Without this mark Excel reads UTF-8 in the system's code page. */
  public static final String BYTE_ORDER_MARK = "\uFEFF";

  private Csv() {}

  /** One row with its line end. */
  public static String row(List<String> cells) {
    return CSVFormat.EXCEL.format(cells.stream().map(Csv::inert).toArray()) + "\r\n";
  }

  /**
   * The text with its control characters escaped, and an apostrophe before any formula sign that
   * could start a cell. Where the list separator is a semicolon, one can start after that too.
   */
  public static String inert(String text) {
    return Notation.printable(text).replaceAll("(^|;)(?=[\\s\"]*+[=+@-])", "$1'");
  }
}
