package dev.nerode.submission.roster;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.TextDecoder;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file with a row for each person, which can be written back with every other byte kept. */
public final class Sheet {
  private static final String SEPARATORS = ",;\t";
  private static final int MOST_ROWS_ABOVE_HEADER = 20;

  /**
   * One row.
   *
   * @param index counted from 0 over all the file's rows
   */
  public record Row(int index, int line, List<String> cells) {
    /** The cell's text, trimmed; "" if there is no such column. */
    public String cell(int column) {
      return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }
  }

  private final byte[] bytes;
  private final char separator;
  private final List<Row> all;

  /** The index of the header, or -1 for a bare list. */
  private final int header;

  private Sheet(byte[] bytes, char separator, List<Row> all, int header) {
    this.bytes = bytes;
    this.separator = separator;
    this.all = all;
    this.header = header;
  }

  /**
   * Finds the separator and the header, which is the row near the top that names the most columns
   * of ids or names, or else that of a Moodle worksheet.
   *
   * @throws InputException if the bytes are no table
   */
  public static Sheet read(byte[] bytes, java.util.function.Consumer<Diagnostic> warnings) {
    if (bytes.length > 1
        && (bytes[0] == 'P' && bytes[1] == 'K'
            || bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF)) {
      throw new InputException("not-csv", "This is a spreadsheet's own file. Save it as CSV.");
    }
    String text = TextDecoder.decode(bytes, warnings);
    Comparator<Sheet> likelihood =
        Comparator.comparing((Sheet sheet) -> sheet.header().size())
            .thenComparing(
                sheet -> sheet.all.stream().filter(row -> row.cells().size() > 1).count());
    Sheet best = null;
    for (char separator : SEPARATORS.toCharArray()) {
      List<Row> rows = rows(text, separator);
      Sheet sheet = new Sheet(bytes, separator, rows, headerAmong(rows));
      best = best == null || likelihood.compare(sheet, best) > 0 ? sheet : best;
    }
    Objects.requireNonNull(best).requireWholeRows(text);
    return best;
  }

  /** The columns' titles; none for a bare list. */
  public List<String> header() {
    return header < 0 ? List.of() : all.get(header).cells();
  }

  /** The rows under the header that are not blank. */
  public List<Row> rows() {
    return all.subList(header + 1, all.size()).stream()
        .filter(row -> row.cells().stream().anyMatch(cell -> !cell.isEmpty()))
        .filter(row -> !row.cells().equals(header()))
        .toList();
  }

  /** The first column with one of the titles, given as {@link Titles#folded}, or -1. */
  public int column(String... titles) {
    List<String> folded = header().stream().map(Titles::folded).toList();
    return Stream.of(titles).mapToInt(folded::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }

  /** The file with some of one column's cells replaced by numbers, and some rows left out. */
  public byte[] with(int column, Map<Row, String> numbers, Predicate<Row> leftOut) {
    // One char for each byte, or pair of bytes, so that no encoding needs to be guessed.
    Charset charset =
        bytes[0] == 0 || bytes[0] == (byte) 0xFE
            ? StandardCharsets.UTF_16BE
            : bytes[0] == (byte) 0xFF || bytes[1] == 0
                ? StandardCharsets.UTF_16LE
                : StandardCharsets.ISO_8859_1;
    String whole = new String(bytes, charset);
    String text = whole.replaceFirst("^(\uFEFF|\u00EF\u00BB\u00BF)+", "");
    StringBuilder out = new StringBuilder(whole.substring(0, whole.length() - text.length()));
    List<Integer> starts = new ArrayList<>();
    parse(text, separator, (record, line) -> starts.add((int) record.getCharacterPosition()));
    starts.add(text.length());
    if (starts.size() != all.size() + 1) {
      throw new InputException("not-csv", "This file's encoding cannot be kept. Save it as UTF-8.");
    }
    for (Row row : all) {
      String raw = text.substring(starts.get(row.index()), starts.get(row.index() + 1));
      String number = numbers.get(row);
      out.append(number != null ? replaced(raw, column, number) : leftOut.test(row) ? "" : raw);
    }
    return out.toString().getBytes(charset);
  }

  private String replaced(String row, int column, String number) {
    int start = 0;
    int end = endOfCell(row, 0);
    int at = 0;
    for (; at < column && row.startsWith(String.valueOf(separator), end); at++) {
      start = end + 1;
      end = endOfCell(row, start);
    }
    boolean quoted =
        number.indexOf(separator) >= 0 || (at == column && row.startsWith("\"", start));
    // A spreadsheet may have dropped the row's last cells, as they were empty.
    String before =
        at == column
            ? row.substring(0, start)
            : row.substring(0, end) + String.valueOf(separator).repeat(column - at);
    return before + (quoted ? '"' + number + '"' : number) + row.substring(end);
  }

  private int endOfCell(String row, int start) {
    int at = start;
    while (row.startsWith("\"", at)) {
      int closing = row.indexOf('"', at + 1);
      at = closing < 0 ? row.length() : closing + 1;
    }
    while (at < row.length() && row.charAt(at) != separator && "\r\n".indexOf(row.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  /** A cell too many, or a quote left open, would shift grades into other columns or rows. */
  private void requireWholeRows(String text) {
    for (Row row : rows()) {
      if (header >= 0
          && row.cells().stream().skip(header().size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new InputException(
            "ragged-row",
            "This row has %s, but the header has %s. Put a cell that holds the separator in quotes."
                .formatted(English.count(row.cells().size(), "cell"), header().size()),
            Place.line(row.line()).quoting(text));
      }
    }
    Row last = all.isEmpty() ? null : all.get(all.size() - 1);
    if (last != null && rows(text + "\n\n", separator).size() == all.size()) {
      throw new InputException(
          "open-quote",
          "A quote opens in this row and never closes. Close it, or download the sheet again.",
          Place.line(last.line()).quoting(text));
    }
  }

  private static int headerAmong(List<Row> rows) {
    return rows.stream()
        .limit(MOST_ROWS_ABOVE_HEADER)
        .filter(row -> row.cells().stream().anyMatch(Titles::identifies))
        .max(Comparator.comparing(row -> row.cells().stream().filter(Titles::identifies).count()))
        .map(Row::index)
        .orElseGet(() -> worksheetAmong(rows));
  }

  private static int worksheetAmong(List<Row> rows) {
    return IntStream.range(0, Math.min(rows.size(), MOST_ROWS_ABOVE_HEADER))
        .filter(
            at -> Worksheet.of(rows.get(at).cells(), rows.subList(at + 1, rows.size())).isPresent())
        .findFirst()
        .orElse(-1);
  }

  private static List<Row> rows(String text, char separator) {
    List<Row> rows = new ArrayList<>();
    parse(
        text,
        separator,
        (record, line) ->
            rows.add(new Row(rows.size(), line, record.stream().map(Notation::trimmed).toList())));
    return rows;
  }

  private static void parse(
      String text, char separator, java.util.function.ObjIntConsumer<CSVRecord> records) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    try (CSVParser parser = format.parse(new StringReader(text))) {
      int line = 1;
      for (CSVRecord record : parser) {
        records.accept(record, line);
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
