package synclab.grader.worker;

import java.io.DataInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A worker's private temporary folder, and the secrets that go with a worker. */
final class Scratch {
  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

  static {
    // Ctrl-C reaches the worker too, so it cannot tidy up after itself.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> IN_USE.forEach(Scratch::delete)));
  }

  private Scratch() {}

  static Path create() throws IOException {
    Path folder =
        Path.of(
                System.getProperty("java.io.tmpdir"),
                "synclab-" + HexFormat.of().formatHex(randomBytes(8)))
            .toAbsolutePath();
    IN_USE.add(folder);
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    return Files.createDirectory(folder);
  }

  /** Deletes what it can, and follows no link. */
  static void delete(Path path) {
    File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child.toPath());
    }
    path.toFile().delete();
    IN_USE.remove(path);
  }

  /** Asks the system directly where it can, because {@link SecureRandom} is slow to start. */
  static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    try (DataInputStream in = new DataInputStream(new FileInputStream("/dev/urandom"))) {
      in.readFully(bytes);
    } catch (IOException notUnix) {
      new SecureRandom().nextBytes(bytes);
    }
    return bytes;
  }
}
