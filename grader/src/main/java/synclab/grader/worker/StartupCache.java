package synclab.grader.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import synclab.grader.config.Limits;

/**
 * The worker's classes, javac's among them, in the form that the JVM maps at once: an ahead-of-time
 * cache on JDK 25, and a class-data archive before. It is made from the grader's own samples, never
 * by a JVM that runs a submission. Without it, a worker is only slower to start.
 */
public final class StartupCache {
  private static final int KEPT = 4;
  private static final int MAX_SECONDS = 120;
  private static final Duration RETRY_AFTER = Duration.ofDays(1);

  /** The JDK of a worker that had to start without its cache. */
  private static volatile @Nullable Jdk missed;

  private final Jdk jdk;
  private final Path folder;

  /** Stands for the jar's place and the JDK's; the rest of a name stands for their versions. */
  private final String family;

  private final Path file;

  private StartupCache(Jdk jdk, Path jar, Path folder) {
    this.jdk = jdk;
    this.folder = folder;
    File modules = jdk.home().resolve("lib/modules").toFile();
    family = "worker-" + digest(jar + "\n" + jdk.home()) + "-";
    String versions =
        jar.toFile().lastModified()
            + " "
            + jar.toFile().length()
            + " "
            + jdk.version()
            + " "
            + modules.lastModified();
    file = folder.resolve(family + digest(versions) + ".jsa");
  }

  /** Null if caching is off, or if the grader does not run from its jar. */
  static @Nullable StartupCache of(Jdk jdk) {
    List<Path> classPath = WorkerCommand.ownClassPath();
    String setting = System.getenv().getOrDefault("SYNCLAB_CACHE", "");
    if (setting.equals("off") || classPath.size() != 1 || !Files.isRegularFile(classPath.get(0))) {
      return null;
    }
    String base = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    if (base.isEmpty()) {
      base = System.getenv().getOrDefault("HOME", System.getProperty("user.home")) + "/.cache";
    }
    try {
      Path folder =
          setting.isEmpty() ? Path.of(base, "synclab") : Path.of(setting).toAbsolutePath();
      return folder.isAbsolute() ? new StartupCache(jdk, classPath.get(0), folder) : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** Makes the cache for this JDK unless it is there, and returns it if that worked. */
  public static Optional<Path> ensure(Jdk jdk) {
    StartupCache cache = of(jdk);
    if (cache != null && !cache.isReady()) {
      cache.create();
    }
    return cache != null && cache.isReady() ? Optional.of(cache.file) : Optional.empty();
  }

  /**
   * If a worker had to start without its cache, leaves a process behind that makes it for the next
   * run. A CI machine has no next run.
   */
  public static void createLaterIfMissed() {
    Jdk jdk = missed;
    StartupCache cache = jdk == null || System.getenv("CI") != null ? null : of(jdk);
    if (cache == null
        || cache.attempt().toFile().lastModified()
            > System.currentTimeMillis() - RETRY_AFTER.toMillis()) {
      return;
    }
    try {
      Files.createDirectories(cache.folder);
      Files.write(cache.attempt(), new byte[0]);
      silent(
              new ProcessBuilder(
                  cache.jdk.java().toString(),
                  "-XX:+UseSerialGC",
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  WorkerCommand.ownClassPath().get(0).toString(),
                  StartupCache.class.getName(),
                  cache.jdk.home().toString()))
          .start();
    } catch (IOException e) {
      // The next run is as slow as this one.
    }
  }

  /** The process of {@link #createLaterIfMissed}; its argument is the JDK's home. */
  public static void main(String[] args) {
    ensure(Jdk.choose(Path.of(args[0])));
  }

  /** Whether a worker can use the cache now. */
  boolean claim() {
    boolean ready = isReady();
    if (!ready) {
      missed = jdk;
    }
    return ready;
  }

  Path file() {
    return file;
  }

  String flagToUse() {
    return (aheadOfTime() ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=") + file;
  }

  private boolean isReady() {
    return Files.isRegularFile(file);
  }

  private boolean aheadOfTime() {
    return jdk.feature() >= 25;
  }

  private Path attempt() {
    return Path.of(file + ".tried");
  }

  private void create() {
    try {
      Files.createDirectories(folder);
      Path scratch = Scratch.create();
      // Only a finished file gets the name that workers look for.
      Path draft = Path.of(file + "." + scratch.getFileName());
      try {
        if (rehearse(scratch, draft)) {
          Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
          prune();
        }
      } finally {
        Scratch.delete(scratch);
        Files.deleteIfExists(draft);
        Files.deleteIfExists(Path.of(draft + ".config")); // The JVM's own draft.
      }
    } catch (IOException e) {
      // Workers start without it.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean rehearse(Path scratch, Path draft) throws IOException, InterruptedException {
    WorkerSpec spec = new WorkerSpec(jdk, Limits.DEFAULT.memoryMb(), List.of());
    List<String> command = WorkerCommand.jvm(spec, WorkerCommand.ownClassPath(), scratch);
    command.add((aheadOfTime() ? "-XX:AOTCacheOutput=" : "-XX:ArchiveClassesAtExit=") + draft);
    command.add(Rehearsal.class.getName());
    Process process = silent(WorkerCommand.scrubbed(command, scratch)).start();
    try {
      return process.waitFor(MAX_SECONDS, TimeUnit.SECONDS)
          && process.exitValue() == 0
          && Files.isRegularFile(draft);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** Deletes the caches of this jar's earlier builds, and all but the newest few of the others. */
  private void prune() {
    File[] files = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
    Map<File, Long> ages = new HashMap<>();
    for (File other : files) {
      if (other.getName().matches("worker-\\p{XDigit}+-\\p{XDigit}+\\.jsa.*")
          && !other.toPath().equals(file)) {
        ages.put(other, System.currentTimeMillis() - other.lastModified());
      }
    }
    int kept = 1;
    for (Map.Entry<File, Long> entry :
        ages.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
      String name = entry.getKey().getName();
      boolean obsolete =
          name.endsWith(".jsa")
              ? name.startsWith(family) || ++kept > KEPT
              : entry.getValue() > RETRY_AFTER.toMillis();
      if (obsolete) {
        entry.getKey().delete();
      }
    }
    attempt().toFile().delete();
  }

  private static ProcessBuilder silent(ProcessBuilder builder) {
    return builder
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  private static String digest(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return Long.toHexString(crc.getValue());
  }
}
