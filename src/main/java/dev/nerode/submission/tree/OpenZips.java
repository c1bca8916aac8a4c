package dev.nerode.submission.tree;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The zips of one tree that are open. Those on disk stay so. Of those in memory only the last used
 * are kept, and only one is read at a time, under this object's lock, so that they fit a small
 * heap.
 */
final class OpenZips {
  private static final long MAX_KEPT_BYTES = 32L << 20;

  private final List<Closeable> onDisk = new ArrayList<>();
  private final Map<Object, ZipArchive.Contents> inMemory = new LinkedHashMap<>(16, 0.75f, true);
  private long keptBytes;

  void keep(Closeable file) {
    onDisk.add(file);
  }

  /** The contents kept under a key, or else those that {@code opener} gives. */
  synchronized ZipArchive.Contents inMemory(Object key, Supplier<ZipArchive.Contents> opener) {
    ZipArchive.Contents contents = inMemory.get(key);
    if (contents == null) {
      contents = opener.get();
      keptBytes += contents.weight();
      var oldest = inMemory.values().iterator();
      while (keptBytes > MAX_KEPT_BYTES && oldest.hasNext()) {
        ZipArchive.Contents dropped = oldest.next();
        keptBytes -= dropped.weight();
        close(dropped.channel());
        oldest.remove();
      }
      inMemory.put(key, contents);
    }
    return contents;
  }

  synchronized void close() {
    onDisk.forEach(OpenZips::close);
    inMemory.values().forEach(contents -> close(contents.channel()));
    inMemory.clear();
    keptBytes = 0;
  }

  private static void close(Closeable zip) {
    try {
      zip.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
