package dev.nerode.files;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.jvm.InputFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A folder that one run has to itself. New files are written to a hidden folder inside it, and put
 * in place together once all are there. A file in their way that is not {@linkplain Ownership ours}
 * is kept under another name, and other files are left alone. Paths are from the folder, with
 * {@code /}. Every method throws an {@link InputException} if the folder cannot be written.
 */
public final class OutputFolder implements AutoCloseable {
  /** Writes one file's text. */
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  private static final String CLOSE_FILES = "Close any file that is open in another program";

  private final Destination folder;
  private final Author author;
  private final Function<IOException, InputException> faults;
  private final Checksums checksums = new Checksums();
  private final EarlierCopies copies;
  private final FolderLock lock;
  private final Ownership ownership;
  private final Staging staging;
  private final Thread onInterrupt = new Thread(this::interrupted);

  /** The folders that this run made, innermost first. They go again if they stay empty. */
  private final List<Path> made = new ArrayList<>();

  private boolean committed;
  private boolean closed;

  OutputFolder(Destination to, Author author, Function<IOException, InputException> faults)
      throws IOException {
    this.author = author;
    this.faults = faults;
    Path path = to.path().toAbsolutePath();
    for (Path above = path; above != null && !Disk.exists(above); above = above.getParent()) {
      made.add(above);
    }
    if (!Files.isDirectory(path)) {
      Files.createDirectories(path);
    }
    folder = new Destination(path.toRealPath(), to.name(), to.inputs(), to.messages());
    copies = new EarlierCopies(folder, checksums);
    lock = FolderLock.take(folder.path(), note -> to.messages().accept(note.inFile(to.name())));
    try {
      recover();
      ownership = new Ownership(folder.path(), author, checksums);
      staging = Staging.create(folder.path());
    } catch (IOException | RuntimeException e) {
      release();
      throw e;
    }
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** Waits for any other run in the folder, and finishes the switch of one that was killed. */
  public static OutputFolder open(Destination folder, Author author) {
    try {
      return new OutputFolder(folder, author, e -> fault(folder, author, e));
    } catch (IOException e) {
      throw fault(folder, author, e);
    }
  }

  /** The folder, by its real path. */
  public Destination destination() {
    return folder;
  }

  public Ownership ownership() {
    return ownership;
  }

  /** Where a file is once it is in place. */
  public Path placed(String file) {
    return folder.path().resolve(file);
  }

  /** Whether anything has this name, be it a link that leads nowhere. */
  public boolean has(String file) {
    return Disk.exists(placed(file));
  }

  /** Where a file is while it is being written. The folders above it are there. */
  public Path staged(String file) {
    Path path = staging.fresh().resolve(file);
    try {
      synchronized (this) {
        if (closed) {
          throw new IOException("The run has ended");
        }
        Disk.createParent(path);
      }
      return path;
    } catch (IOException e) {
      throw faults.apply(e);
    }
  }

  /** Writes a file in UTF-8. Any thread may. */
  public void write(String file, Content content) {
    // Unlike Files.newBufferedWriter, this does not fail on half a surrogate pair in a user's text.
    try (Writer writer =
        new BufferedWriter(
            new OutputStreamWriter(Files.newOutputStream(staged(file)), StandardCharsets.UTF_8))) {
      content.writeTo(writer);
    } catch (IOException e) {
      throw faults.apply(e);
    } catch (RuntimeException e) {
      // A template wraps the failure of its writer.
      for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
        if (cause instanceof IOException failure) {
          throw faults.apply(failure);
        }
      }
      throw e;
    }
  }

  /** Writes a file's bytes. */
  public void writeBytes(String file, byte[] bytes) {
    try {
      Files.write(staged(file), bytes);
    } catch (IOException e) {
      throw faults.apply(e);
    }
  }

  /** Whether a file that was written would take the place of something that must be kept. */
  public boolean displaces(String file) {
    return has(file) && !ownership.isOurs(file) && !checksums.alike(placed(file), staged(file));
  }

  /** Keeps the present file even if it is ours. {@code reason} is a sentence for the user. */
  public void keep(String file, String reason) {
    ownership.disown(file);
    copies.explain(file, reason);
  }

  /** The copies of a file that earlier runs kept. */
  public List<String> earlierCopies(String file) {
    return Stream.iterate(1, number -> number + 1)
        .limit(EarlierCopies.SOUGHT)
        .map(number -> EarlierCopies.name(file, number))
        .filter(this::has)
        .toList();
  }

  /** Refuses now, and not after the work, if a file that is to be written is an input. */
  public void refuseInput(String file) {
    folder.inputs().refuse(placed(file), folder.nameOf(file));
  }

  /** Puts what was written in place. If a rename fails, all are undone. */
  public synchronized void commit() {
    try {
      if (closed) {
        throw new IOException("The run has ended");
      }
      prepare();
      Switch change = new Switch(folder.path(), staging, author, checksums, copies);
      staging.markReady(author);
      try {
        change.run();
      } catch (IOException e) {
        change.undo();
        throw e;
      }
      committed = true;
      change.conclude();
    } catch (IOException e) {
      throw staging.ready().isPresent() ? unfinished(e) : faults.apply(e);
    } finally {
      copies.report();
    }
  }

  /** Throws away whatever was not committed, and lets the next run in. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    staging.discard();
    release();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException e) {
      // The process is ending, and the hook is running.
    }
  }

  private void release() {
    lock.release();
    if (!committed) {
      made.stream().filter(Disk::isFolder).forEach(empty -> empty.toFile().delete());
    }
  }

  /** Makes every check, and writes down what the switch needs to know. */
  private void prepare() throws IOException {
    Ledger written = new Ledger();
    for (String file : staging.files()) {
      refuseLinkAbove(file);
      String checksum =
          checksums
              .of(staging.fresh().resolve(file))
              .orElseThrow(() -> new IOException("A new file cannot be read back"));
      written.put(file, author, checksum);
      if (!file.contains("/") || !isRenewed(file.substring(0, file.indexOf('/')))) {
        refuseInput(file);
        ownership.isOurs(file);
      }
    }
    for (String name : author.renewedFolders()) {
      for (Path child : Disk.children(placed(name))) {
        String file = name + "/" + Disk.name(child);
        if (ownership.isOurs(file) || written.files().contains(file)) {
          refuseInput(file);
        }
      }
    }
    written.write(staging.written());
    ownership.confirmed().write(staging.ours());
  }

  private boolean isRenewed(String name) {
    return author.renewedFolders().contains(name);
  }

  private void refuseLinkAbove(String file) {
    for (int end = file.indexOf('/'); end >= 0; end = file.indexOf('/', end + 1)) {
      String above = file.substring(0, end);
      if (!isRenewed(above) && has(above) && !Disk.isFolder(placed(above))) {
        throw new InputException(
                "cannot-write",
                "A folder must go here, and this is a link or a file, so nothing was written. Move"
                    + " it away, or choose another place.")
            .inFile(folder.nameOf(above));
      }
    }
  }

  private void recover() {
    try {
      Recovery.run(folder);
    } catch (IOException e) {
      throw unfinished(e);
    }
  }

  private synchronized void interrupted() {
    if (!committed && !closed) {
      String place = folder.name().isEmpty() ? "this folder" : folder.name();
      folder
          .messages()
          .accept(
              Diagnostic.error(
                  "interrupted",
                  "The run was interrupted. Earlier results in " + place + " are as they were."));
    }
    close();
  }

  private InputException unfinished(IOException e) {
    return new InputException(
            "cannot-write",
            "Putting the new files in place cannot be finished: "
                + cause(e)
                + ". "
                + Disk.remedy(e, CLOSE_FILES)
                + ", and run the command again. Until then, delete no hidden folder here.")
        .inFile(folder.name());
  }

  private static InputException fault(Destination folder, Author author, IOException e) {
    return new InputException(
            "cannot-write",
            "The results cannot be written here: "
                + cause(e)
                + ". Earlier results are as they were. "
                + Disk.remedy(e, CLOSE_FILES)
                + ", or choose another folder"
                + (author == Author.INIT ? "." : " with --out."))
        .inFile(folder.name());
  }

  /** Of a failed rename, the user needs to know which file it was. */
  private static String cause(IOException e) {
    return e instanceof FileSystemException rename && rename.getOtherFile() != null
        ? InputFiles.cause(e) + " (" + Disk.name(Path.of(rename.getFile())) + ")"
        : InputFiles.cause(e);
  }
}
