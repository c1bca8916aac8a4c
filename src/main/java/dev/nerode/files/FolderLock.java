package dev.nerode.files;

import dev.nerode.diagnostic.Diagnostic;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** One run at a time in a folder. The lock is the system's, so it ends with the process. */
final class FolderLock {
  private static final String FILE = ".nerode-lock";
  private static final int POLL_MILLIS = 50;
  private static final int DENIALS = 40;

  /** Closing any channel to a file drops the whole process's lock, so threads queue here first. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final Consumer<Diagnostic> messages;
  private final List<FileChannel> channels = new ArrayList<>();
  private int denials;

  private FolderLock(Path file, Consumer<Diagnostic> messages) {
    this.file = file;
    this.messages = messages;
  }

  /** Waits until the folder, given by its real path, is free. */
  static FolderLock take(Path folder, Consumer<Diagnostic> messages) throws IOException {
    FolderLock lock = new FolderLock(folder.resolve(FILE), messages);
    for (boolean told = false; !lock.tryTake(); told = true) {
      if (!told) {
        messages.accept(
            Diagnostic.note("waiting", "Another run of Nerode is writing here. Waiting for it."));
      }
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("The wait for another run was interrupted");
      }
    }
    return lock;
  }

  /** Leaves no file behind. */
  void release() {
    Disk.remove(file);
    drop();
  }

  private boolean tryTake() throws IOException {
    if (!HELD.add(file)) {
      return false;
    }
    boolean taken = false;
    try {
      // The run before may have taken away a folder that it had made and left empty.
      Disk.createParent(file);
      taken = tryLock(open(StandardOpenOption.CREATE)) && isStillInPlace();
    } catch (NoSuchFileException | AccessDeniedException e) {
      // The last holder is deleting the file, and Windows denies it meanwhile.
      if (!Files.isWritable(file.resolveSibling("")) || ++denials > DENIALS) {
        throw e;
      }
    } finally {
      if (!taken) {
        drop();
      }
    }
    return taken;
  }

  private boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      messages.accept(
          Diagnostic.warning(
              "no-lock",
              "This disk cannot lock files. Start no other run into this folder until this one"
                  + " ends."));
      return true;
    }
  }

  /**
   * The last holder may have deleted the file after we opened it. Java reports an overlap exactly
   * if the name still leads to the file that we hold.
   */
  private boolean isStillInPlace() throws IOException {
    FileChannel again = open(StandardOpenOption.WRITE);
    try {
      again.tryLock();
      return false;
    } catch (OverlappingFileLockException | IOException heldByUsOrNoLocks) {
      return true;
    }
  }

  private FileChannel open(StandardOpenOption option) throws IOException {
    FileChannel channel =
        FileChannel.open(file, option, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    channels.add(channel);
    return channel;
  }

  private void drop() {
    for (FileChannel channel : channels) {
      try {
        channel.close();
      } catch (IOException e) {
        // Nothing was written, and the lock ends with the process at the latest.
      }
    }
    channels.clear();
    HELD.remove(file);
  }
}
