package dev.nerode.submission.tree;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.submission.name.FileNames;
import dev.nerode.syntax.jvm.InputFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists folders and zips, litter left out. The entries can be read until it is closed. */
public final class FileTree implements AutoCloseable {
  /** The most folders inside one another. */
  static final int MAX_FOLDER_DEPTH = 40;

  private final OpenZips openZips = new OpenZips();
  private final Map<Entry, Path> zipsOnDisk = new java.util.IdentityHashMap<>();

  /**
   * All that a class's folder or zip holds, sorted by path, with the zips in it opened.
   *
   * @param skipped files and folders to leave out, such as the output folder
   * @throws InputException if the path itself cannot be opened
   */
  public List<Entry> ofClass(Path path, Set<Path> skipped) {
    List<Entry> entries =
        Files.isDirectory(path)
            ? walk(path, List.of(), skipped)
            : ZipArchive.onDisk(path, ZipAllowance.forClass(), openZips).entries(List.of());
    List<Entry> files =
        entries.stream()
            .filter(entry -> entry.kind() != Entry.Kind.FOLDER)
            .filter(entry -> !FileNames.isPaperwork(entry.name()))
            .limit(2)
            .toList();
    if (files.size() == 1 && isZip(files.get(0))) {
      // A zip that is alone is the download itself, wrapped once more.
      entries = new ArrayList<>(entries);
      entries.remove(files.get(0));
      entries.addAll(inside(files.get(0), ZipAllowance.forClass()));
    }
    return withZipsOpened(entries);
  }

  /**
   * The file, or all that the folder or zip holds, under the path as the user typed it.
   *
   * @throws InputException if there is no such path
   */
  public List<Entry> ofStudent(Path path, Set<Path> skipped) {
    String typed = path.normalize().toString().replace(java.io.File.separatorChar, '/');
    List<String> segments = typed.isEmpty() ? List.of() : List.of(typed.split("/"));
    if (!Files.exists(path)) {
      throw cannotOpen(new java.nio.file.NoSuchFileException(typed));
    }
    return withZipsOpened(
        Files.isDirectory(path) ? walk(path, segments, skipped) : List.of(file(segments, path)));
  }

  @Override
  public void close() {
    openZips.close();
  }

  static InputException cannotOpen(IOException e) {
    return new InputException(
        "cannot-read",
        "This cannot be opened: " + InputFiles.cause(e) + ". Check its name and permissions.");
  }

  private List<Entry> withZipsOpened(List<Entry> entries) {
    List<Entry> all = new ArrayList<>();
    for (Entry entry : entries) {
      if (isZip(entry)) {
        all.addAll(studentZip(entry));
      } else {
        all.add(entry);
      }
    }
    all.replaceAll(FileTree::closedIfOtherArchive);
    all.sort(Comparator.comparing(Entry::segments, FileTree::compare));
    return all;
  }

  /** A student's zip and the zips in it, level by level, which share one allowance. */
  private List<Entry> studentZip(Entry zip) {
    ZipAllowance allowance = ZipAllowance.forStudent();
    List<Entry> found = new ArrayList<>();
    List<Entry> level = List.of(zip);
    for (int depth = 0; !level.isEmpty(); depth++) {
      List<Entry> next = new ArrayList<>();
      for (Entry entry : level) {
        if (!isZip(entry)) {
          found.add(entry);
        } else if (depth == ZipAllowance.MAX_DEPTH) {
          found.add(closed(entry.segments(), ZipAllowance.tooDeep()));
        } else {
          next.addAll(inside(entry, allowance));
        }
      }
      level = next;
    }
    return found;
  }

  private List<Entry> inside(Entry zip, ZipAllowance allowance) {
    try {
      Path file = zipsOnDisk.get(zip);
      ZipArchive archive =
          file == null
              ? ZipArchive.inMemory(zip.content(), allowance, openZips)
              : ZipArchive.onDisk(file, allowance, openZips);
      List<Entry> entries = new ArrayList<>(archive.entries(zip.segments()));
      entries.add(Entry.folder(zip.segments()));
      return entries;
    } catch (InputException e) {
      return List.of(closed(zip.segments(), e));
    }
  }

  private List<Entry> walk(Path folder, List<String> prefix, Set<Path> skipped) {
    try {
      Set<Path> real = new HashSet<>();
      for (Path path : skipped) {
        real.add(Files.exists(path) ? path.toRealPath() : path);
      }
      Walker walker = new Walker(folder.toRealPath(), prefix, real);
      Files.walkFileTree(walker.root, Set.of(), MAX_FOLDER_DEPTH, walker);
      return walker.entries;
    } catch (IOException e) {
      throw cannotOpen(e);
    }
  }

  private Entry file(List<String> segments, Path file) {
    Entry entry = new Entry(segments, Entry.Kind.FILE, () -> InputFiles.read(file));
    if (isZip(entry)) {
      zipsOnDisk.put(entry, file);
    }
    return entry;
  }

  private static boolean isZip(Entry entry) {
    return entry.kind() == Entry.Kind.FILE && FileNames.isZip(entry.name());
  }

  private static Entry closedIfOtherArchive(Entry entry) {
    if (entry.kind() != Entry.Kind.FILE || !FileNames.isOtherArchive(entry.name())) {
      return entry;
    }
    String message = "Only zip archives are opened. Unpack this one, or pack its files as a zip.";
    return closed(entry.segments(), new InputException("archive", message));
  }

  /** Whatever the cause, the answers inside may be right, so a person must look. */
  private static Entry closed(List<String> segments, InputException cause) {
    Diagnostic reason = cause.diagnostics().get(0);
    return Entry.refused(
        segments, Entry.Kind.CLOSED, Diagnostic.review(reason.code(), reason.message()));
  }

  private static int compare(List<String> first, List<String> second) {
    for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
      int order = first.get(i).compareTo(second.get(i));
      if (order != 0) {
        return order;
      }
    }
    return first.size() - second.size();
  }

  private final class Walker extends SimpleFileVisitor<Path> {
    private final Path root;
    private final Set<Path> skipped;
    private final List<Entry> entries = new ArrayList<>();
    private List<String> folder;

    Walker(Path root, List<String> prefix, Set<Path> skipped) {
      this.root = root;
      this.folder = prefix;
      this.skipped = skipped;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
      if (!path.equals(root)) {
        if (isLeftOut(path)) {
          return FileVisitResult.SKIP_SUBTREE;
        }
        folder = Entry.under(folder, name(path));
        entries.add(Entry.folder(folder));
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult postVisitDirectory(Path path, @Nullable IOException e)
        throws IOException {
      if (path.equals(root)) {
        return super.postVisitDirectory(path, e);
      } else if (e != null) {
        entries.add(closed(folder, cannotOpen(e)));
      }
      folder = folder.subList(0, folder.size() - 1);
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
      if (!isLeftOut(path)) {
        entries.add(entry(Entry.under(folder, name(path)), path, attributes));
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path path, IOException e) throws IOException {
      if (path.equals(root)) {
        throw e;
      } else if (!isLeftOut(path)) {
        entries.add(closed(Entry.under(folder, name(path)), cannotOpen(e)));
      }
      return FileVisitResult.CONTINUE;
    }

    private Entry entry(List<String> segments, Path path, BasicFileAttributes attributes) {
      if (attributes.isSymbolicLink()) {
        return Entry.link(segments);
      } else if (attributes.isDirectory()) {
        String message =
            "Folders are nested more than " + MAX_FOLDER_DEPTH + " deep. Move the answers up.";
        return closed(segments, InputException.limit(message));
      } else if (!attributes.isRegularFile()) {
        String message = "This is a pipe or a device, not a file. Put the answer in its place.";
        return closed(segments, new InputException("not-a-file", message));
      }
      return file(segments, path);
    }

    private boolean isLeftOut(Path path) {
      return FileNames.isLitter(name(path)) || (!skipped.isEmpty() && skipped.contains(path));
    }

    /** Under an ASCII locale Java garbles other names, but their URIs keep the bytes. */
    private String name(Path path) {
      String name = String.valueOf(path.getFileName());
      if (name.indexOf('\uFFFD') < 0) {
        return name;
      }
      String[] raw = path.toUri().getRawPath().split("/");
      String last = raw[raw.length - 1];
      String decoded = URI.create("/" + last).getPath().substring(1);
      // Two names that are not UTF-8 must not become one.
      return decoded.indexOf('\uFFFD') < 0 ? decoded : last;
    }
  }
}
