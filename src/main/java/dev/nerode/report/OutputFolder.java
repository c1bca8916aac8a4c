package dev.nerode.report;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.format.jvm.InputFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A folder whose contents are replaced whole or not at all. New files are written to a hidden
 * folder inside it, and moved into place together once all are there. Other files are left alone.
 */
public final class OutputFolder implements AutoCloseable {
  /** Writes one file's text. */
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  private static final String STAGING = ".nerode-unfinished-";

  private final Path folder;
  private final String name;
  private final Path staging;
  private final Thread onInterrupt = new Thread(this::interrupted);
  private final Consumer<Diagnostic> messages;
  private boolean settled;

  private OutputFolder(Path folder, String name, Consumer<Diagnostic> messages) throws IOException {
    this.folder = folder;
    this.name = name;
    this.messages = messages;
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    removeAbandoned();
    staging = Files.createDirectory(folder.resolve(STAGING + ProcessHandle.current().pid()));
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /**
   * Prepares a folder, which messages call {@code name}; {@code messages} hears of an interrupt.
   *
   * @throws InputException if it cannot be written, as do the other methods
   */
  public static OutputFolder open(Path folder, String name, Consumer<Diagnostic> messages) {
    try {
      return new OutputFolder(folder, name, messages);
    } catch (IOException e) {
      throw fault(name, e);
    }
  }

  /** Where a file is while it is being written. The folders above it are there. */
  public Path staged(String file) {
    try {
      Path path = staging.resolve("new").resolve(file);
      Path parent = Objects.requireNonNull(path.getParent());
      if (!Files.isDirectory(parent)) {
        synchronized (this) {
          if (settled) {
            throw new IOException("The run has ended");
          }
          Files.createDirectories(parent);
        }
      }
      return path;
    } catch (IOException e) {
      throw fault(name, e);
    }
  }

  /** Writes a file in UTF-8. Any thread may. */
  public void write(String file, Content content) {
    // Unlike Files.newBufferedWriter, this does not fail on half a surrogate pair in a user's text.
    try (Writer writer =
        new BufferedWriter(
            new java.io.OutputStreamWriter(
                Files.newOutputStream(staged(file)), StandardCharsets.UTF_8))) {
      content.writeTo(writer);
    } catch (IOException e) {
      throw fault(name, e);
    }
  }

  /** Puts what was written in place of the earlier files. If a move fails, all are undone. */
  public synchronized void commit() {
    Deque<List<Path>> moves = new ArrayDeque<>();
    try (Stream<Path> written = Files.list(staging.resolve("new"))) {
      Path old = Files.createDirectory(staging.resolve("old"));
      for (Path file : written.sorted().toList()) {
        Path target = folder.resolve(String.valueOf(file.getFileName()));
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
          move(target, old.resolve(String.valueOf(file.getFileName())), moves);
        }
        move(file, target, moves);
      }
      settled = true;
    } catch (IOException e) {
      moves.forEach(move -> move.get(1).toFile().renameTo(move.get(0).toFile()));
      throw fault(name, e);
    }
  }

  /** Throws away whatever was not committed. */
  @Override
  public synchronized void close() {
    settled = true;
    remove(staging);
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException e) {
      // The process is ending, and the hook is running.
    }
  }

  private synchronized void interrupted() {
    if (!settled) {
      messages.accept(
          Diagnostic.error(
              "interrupted",
              "The run was interrupted. Earlier results in " + name + " are as they were."));
    }
    close();
  }

  private static void move(Path from, Path to, Deque<List<Path>> moves) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    moves.push(List.of(from, to));
  }

  /** Clears up after a process that was killed outright. */
  private void removeAbandoned() throws IOException {
    try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(folder, STAGING + "*")) {
      for (Path leftover : leftovers) {
        String owner = String.valueOf(leftover.getFileName()).substring(STAGING.length());
        if (owner.matches("[0-9]{1,18}")
            && ProcessHandle.of(Long.parseLong(owner))
                .filter(process -> !process.equals(ProcessHandle.current()))
                .isEmpty()) {
          remove(leftover);
        }
      }
    }
  }

  /** Follows no link. What cannot be removed now is tried again by the next run. */
  private static void remove(Path path) {
    java.io.File[] children =
        Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) ? path.toFile().listFiles() : null;
    if (children != null) {
      Arrays.stream(children).forEach(child -> remove(child.toPath()));
    }
    path.toFile().delete();
  }

  private static InputException fault(String name, IOException e) {
    return new InputException(
            "cannot-write",
            "The results cannot be written here: "
                + InputFiles.cause(e)
                + ". Earlier results are as they were. Close any file that is open in another"
                + " program, or choose another folder with --out.")
        .inFile(name);
  }
}
