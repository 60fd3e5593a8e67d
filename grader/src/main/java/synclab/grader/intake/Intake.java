package synclab.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import synclab.grader.UsageException;
import synclab.grader.report.SourceText;
import synclab.grader.report.Verdict;

/** Finds the Java sources in a file, a folder or a zip. Nothing is ever unpacked to disk. */
public final class Intake {
  private final Tally tally = new Tally();
  private final Map<String, String> texts = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable String unreadable;

  private Intake() {}

  /**
   * Reads a {@code .java} file, a folder or a zip. One that is past a limit comes back refused.
   *
   * @throws UsageException if the path is none of these
   */
  public static Submission read(Path path) {
    Intake intake = new Intake();
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      String name = String.valueOf(path.getFileName());
      if (attributes.isDirectory()) {
        intake.folder(path, "", 0);
      } else if (attributes.isRegularFile() && Clutter.isJava(name)) {
        intake.file(path, name, attributes.size());
      } else if (attributes.isRegularFile() && Clutter.isZip(name)) {
        intake.zipFile(path, name, "", attributes.size());
      } else {
        throw new UsageException(path + " is not a .java file, a folder or a .zip");
      }
      return intake.submission();
    } catch (Tally.Exceeded e) {
      return Submission.refused(Verdict.FORBIDDEN, e.reason());
    } catch (IOException e) {
      throw UsageException.cannot("read", path, e);
    }
  }

  /** Reads files that are already in memory. A submission past a limit comes back refused. */
  public static Submission of(List<Upload> uploads) {
    Intake intake = new Intake();
    try {
      for (Upload upload : uploads) {
        intake.entry("", upload.path(), () -> new ByteArrayInputStream(upload.bytes()), 0);
      }
      return intake.submission();
    } catch (Tally.Exceeded e) {
      return Submission.refused(Verdict.FORBIDDEN, e.reason());
    }
  }

  /** A submission of one source text. */
  public static Submission of(String fileName, String text) {
    return of(List.of(new Upload(fileName, text.getBytes(UTF_8))));
  }

  /** Whether intake would look at the file with this path within a submission. */
  public static boolean wants(String path) {
    return (Clutter.isJava(path) || Clutter.isZip(path)) && !Clutter.isIgnored(path);
  }

  private void folder(Path folder, String prefix, int depth) throws IOException, Tally.Exceeded {
    tally.folderDepth(prefix, depth);
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path child : stream) {
        tally.entry();
        children.add(child);
      }
    }
    Collections.sort(children);
    for (Path child : children) {
      String path = prefix + child.getFileName();
      try {
        BasicFileAttributes attributes =
            Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (attributes.isDirectory() && !Clutter.isIgnored(path + "/")) {
          folder(child, path + "/", depth + 1);
        } else if (attributes.isRegularFile() && wants(path)) {
          file(child, path, attributes.size());
        } else if (attributes.isSymbolicLink() && wants(path)) {
          // A link could make the report quote a file from elsewhere on the machine.
          unreadable(path, "it is a symbolic link");
        }
      } catch (IOException e) {
        unreadable(path, UsageException.reason(e));
      }
    }
  }

  private void file(Path file, String path, long size) throws IOException, Tally.Exceeded {
    if (Clutter.isZip(path)) {
      zipFile(file, path, path + "/", size);
    } else {
      try (InputStream in = Files.newInputStream(file)) {
        source(path, in);
      }
    }
  }

  private void zipFile(Path file, String path, String prefix, long size)
      throws IOException, Tally.Exceeded {
    tally.archiveSize(path, size);
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      zip(path, prefix, channel, 1);
    }
  }

  private void zip(String path, String prefix, SeekableByteChannel channel, int nesting)
      throws Tally.Exceeded {
    tally.nesting(path, nesting);
    try {
      Zips.visit(channel, (name, content) -> entry(prefix, name, content, nesting));
    } catch (IOException e) {
      unreadable(path, "it is damaged, or not a zip");
    }
  }

  private void entry(String prefix, String name, Zips.Content content, int nesting)
      throws Tally.Exceeded {
    tally.entry();
    String path = prefix + confined(name);
    tally.folderDepth(path, path.split("/", -1).length - 1);
    if (!wants(path)) {
      return;
    }
    try (InputStream in = content.open()) {
      if (Clutter.isZip(path)) {
        zip(path, path + "/", Zips.channel(tally.readArchive(path, in)), nesting + 1);
      } else {
        source(path, in);
      }
    } catch (IOException e) {
      unreadable(path, UsageException.reason(e));
    }
  }

  /** The entry's path with forward slashes, and without {@code .} and {@code ..} in it. */
  private static String confined(String name) throws Tally.Exceeded {
    String path = name.replace('\\', '/');
    boolean outside = path.startsWith("/") || path.startsWith(":/", 1);
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..")) {
        outside |= parts.pollLast() == null;
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    if (outside) {
      throw new Tally.Exceeded("The entry " + name + " would land outside its folder.");
    }
    return String.join("/", parts);
  }

  private void source(String path, InputStream in) throws IOException, Tally.Exceeded {
    // Text pasted from a web page is often indented with no-break spaces, which javac rejects.
    String text = Decoder.decode(tally.readSource(path, in)).replace('\u00A0', ' ');
    if (!Clutter.isUnitTest(text) && texts.put(path, text) != null) {
      notes.add(path + " was handed in twice; the later one is graded.");
    }
  }

  private void unreadable(String path, String reason) {
    unreadable = path + " cannot be read: " + reason + ".";
    notes.add(unreadable);
  }

  private Submission submission() {
    if (texts.isEmpty() && unreadable != null) {
      return Submission.refused(Verdict.MISSING, unreadable);
    }
    Map<String, Integer> uses = new HashMap<>();
    texts.keySet().forEach(path -> uses.merge(Clutter.fileName(path), 1, Integer::sum));
    List<SourceText> sources = new ArrayList<>();
    texts.forEach(
        (path, text) -> {
          String name = Clutter.fileName(path);
          sources.add(new SourceText(uses.getOrDefault(name, 0) > 1 ? path : name, path, text));
        });
    return new Submission(List.copyOf(sources), List.copyOf(notes), null);
  }
}
