package dev.nerode.web.check;

import java.util.List;

/**
 * All that the page shows of a pack.
 *
 * @param playground whether algorithms may be run
 */
public record Catalogue(String title, boolean playground, List<Statement> statements) {
  String encoded() {
    Encoder out = new Encoder().text(title).flag(playground);
    return out.list(statements, statement -> statement.write(out)).toString();
  }

  /** Reads the reply to {@link Request#load}. */
  public static Catalogue decode(String reply) {
    Decoder in = new Decoder(reply);
    return new Catalogue(in.text(), in.flag(), in.list(() -> Statement.read(in)));
  }
}
