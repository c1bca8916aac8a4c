package dev.nerode.submission.tree;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.submission.name.FileNames;
import dev.nerode.syntax.jvm.InputFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** One zip, read in place. This class alone uses Commons Compress, which loads when it does. */
final class ZipArchive {
  /** Stored, shrunk, imploded, deflated, Deflate64 and bzip2: those that need no other library. */
  private static final Set<Integer> METHODS = Set.of(0, 1, 6, 8, 9, 12);

  private static final int HEAP_PER_ENTRY = 600;

  /**
   * An open zip.
   *
   * @param weight about how many bytes it takes if it is in memory
   */
  record Contents(Closeable channel, ZipFile zip, List<ZipArchiveEntry> entries, long weight) {}

  private final Supplier<Contents> contents;
  private final Object lock;
  private final ZipAllowance allowance;

  private ZipArchive(Supplier<Contents> contents, Object lock, ZipAllowance allowance) {
    this.contents = contents;
    this.lock = lock;
    this.allowance = allowance;
  }

  /** Opens a zip file, which stays open with the others. */
  static ZipArchive onDisk(Path file, ZipAllowance allowance, OpenZips others) {
    try {
      SeekableByteChannel channel = Files.newByteChannel(file);
      others.keep(channel);
      Contents contents = open(channel, allowance);
      return new ZipArchive(() -> contents, contents, allowance);
    } catch (IOException e) {
      throw FileTree.cannotOpen(e);
    }
  }

  /** A zip inside a zip. Its bytes may be dropped to make room for others, and fetched again. */
  static ZipArchive inMemory(Supplier<byte[]> bytes, ZipAllowance allowance, OpenZips others) {
    Supplier<Contents> opener = () -> open(new SeekableInMemoryByteChannel(bytes.get()), allowance);
    return new ZipArchive(() -> others.inMemory(bytes, opener), others, allowance);
  }

  /** The entries that are not litter, each under {@code parent}. */
  List<Entry> entries(List<String> parent) {
    List<Entry> entries = new ArrayList<>();
    List<ZipArchiveEntry> listed = contents.get().entries();
    for (int index = 0; index < listed.size(); index++) {
      ZipArchiveEntry stored = listed.get(index);
      String name = name(stored).replace('\\', '/');
      List<String> own = new ArrayList<>(List.of(name.split("/", FileTree.MAX_FOLDER_DEPTH)));
      own.removeIf(segment -> segment.isEmpty() || segment.equals("."));
      boolean isFolder = name.endsWith("/");
      int kept = (int) own.stream().takeWhile(segment -> !FileNames.isLitter(segment)).count();
      List<String> segments = parent;
      for (String segment : own.subList(0, kept)) {
        segments = Entry.under(segments, segment);
      }
      if (kept > 0) {
        boolean isFile = kept == own.size() && !isFolder;
        entries.add(isFile ? file(segments, own, stored, index) : Entry.folder(segments));
      }
    }
    return entries;
  }

  private Entry file(List<String> segments, List<String> own, ZipArchiveEntry stored, int index) {
    boolean isZip = FileNames.isZip(own.get(own.size() - 1));
    // Gradescope's list of submitters holds every earlier result too.
    boolean mayBeLarge = isZip || own.get(own.size() - 1).equals("submission_metadata.yml");
    long size = stored.getSize();
    boolean fits = size <= (mayBeLarge ? ZipAllowance.MAX_INNER_BYTES : InputFiles.MAX_BYTES);
    allowance.spend(fits ? size : 0);
    if (stored.isUnixSymlink()) {
      return Entry.link(segments);
    } else if (own.contains("..")) {
      String message = "This name leads out of its zip, so the file was not read. Zip it again.";
      return Entry.refused(segments, Entry.Kind.FILE, Diagnostic.review("zip-path", message));
    } else if (!fits) {
      InputException limit = isZip ? ZipAllowance.tooLargeInside() : ZipAllowance.tooLarge(size);
      return Entry.refused(segments, Entry.Kind.FILE, limit.diagnostics().get(0));
    }
    return new Entry(segments, Entry.Kind.FILE, () -> read(index));
  }

  /** Inflates no more than the entry declares, which is what the allowance was charged. */
  private byte[] read(int index) {
    synchronized (lock) {
      Contents open = contents.get();
      ZipArchiveEntry stored = open.entries().get(index);
      if (stored.getGeneralPurposeBit().usesEncryption()) {
        throw fault("The zip has a password. Zip the files again without one.");
      } else if (!METHODS.contains(stored.getMethod())) {
        throw fault("The zip uses an unusual compression. Zip the files again in the usual way.");
      }
      try (InputStream in = open.zip().getInputStream(stored)) {
        byte[] bytes = new byte[(int) stored.getSize()];
        if (in.readNBytes(bytes, 0, bytes.length) == bytes.length
            && checksum(bytes) == stored.getCrc()) {
          return bytes;
        }
      } catch (IOException | RuntimeException e) {
        throw damaged();
      }
      throw damaged();
    }
  }

  private static Contents open(SeekableByteChannel channel, ZipAllowance allowance) {
    MeteredChannel metered = new MeteredChannel(channel, allowance.maxTableBytes());
    try {
      ZipFile zip =
          ZipFile.builder().setSeekableByteChannel(metered).setIgnoreLocalFileHeader(true).get();
      metered.stopMetering();
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      return new Contents(
          metered, zip, entries, channel.size() + (long) HEAP_PER_ENTRY * entries.size());
    } catch (IOException | RuntimeException e) {
      throw metered.isExhausted() ? allowance.tooManyEntries() : damaged();
    }
  }

  /** Many tools write UTF-8 without saying so; what is not UTF-8 is the format's code page 437. */
  private static String name(ZipArchiveEntry stored) {
    byte[] raw = stored.getRawName();
    if (stored.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField field
        && field.getNameCRC32() == checksum(raw)) {
      raw = field.getUnicodeName();
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(raw)).toString();
    } catch (CharacterCodingException e) {
      return new String(raw, Charset.forName("IBM437"));
    }
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }

  private static InputException damaged() {
    return fault("The zip is damaged or cut short, or is no zip at all. Get a new copy of it.");
  }

  private static InputException fault(String message) {
    return new InputException(Diagnostic.review("broken-zip", message));
  }
}
