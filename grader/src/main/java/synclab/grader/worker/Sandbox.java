package synclab.grader.worker;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The operating system's containment of a worker: bubblewrap, where it is installed and works. The
 * worker then has no network, sees no other process, and sees only the files that a JVM needs.
 */
public final class Sandbox {
  private static final int PROBE_SECONDS = 20;

  /** What a JVM reads besides its own folder. A path that does not exist is left out. */
  private static final List<String> SYSTEM =
      List.of(
          "/lib",
          "/lib64",
          "/usr/lib",
          "/usr/lib64",
          "/usr/local/lib",
          "/usr/share/zoneinfo",
          "/usr/share/javazi-1.8",
          "/etc/ld.so.cache",
          "/etc/alternatives",
          "/etc/crypto-policies",
          "/usr/share/crypto-policies",
          "/nix/store",
          "/gnu/store",
          "/sys/devices/system/cpu",
          "/sys/fs/cgroup");

  private static final List<String> ISOLATION =
      List.of(
          "--unshare-user-try",
          "--unshare-pid",
          "--unshare-net",
          "--unshare-ipc",
          "--unshare-uts",
          "--cap-drop",
          "ALL",
          "--new-session",
          "--die-with-parent",
          "--proc",
          "/proc",
          "--dev",
          "/dev",
          "--tmpfs",
          "/tmp");

  private static final Map<Path, Sandbox> BY_JDK = new ConcurrentHashMap<>();

  /**
   * Linux kills a sandbox when the thread that started it ends, so one lasting thread starts all.
   */
  private static final ExecutorService STARTER =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "synclab-sandbox");
            thread.setDaemon(true);
            return thread;
          });

  private final @Nullable Path bubblewrap;
  private final String description;
  private final @Nullable String advice;

  private Sandbox(@Nullable Path bubblewrap, String description, @Nullable String advice) {
    this.bubblewrap = bubblewrap;
    this.description = description;
    this.advice = advice;
  }

  /** The best sandbox in which this JDK starts. It is chosen before any submission runs. */
  public static Sandbox detect(Jdk jdk) {
    return BY_JDK.computeIfAbsent(jdk.home(), home -> detect(jdk, System.getenv()));
  }

  static Sandbox detect(Jdk jdk, Map<String, String> environment) {
    if ("off".equals(environment.get("SYNCLAB_SANDBOX"))) {
      return none("turned off", "Unset SYNCLAB_SANDBOX to run submissions in a sandbox.");
    }
    if (!System.getProperty("os.name").equals("Linux")) {
      return none(
          "bubblewrap needs Linux",
          "To grade other people's code, use Linux with bubblewrap, or a virtual machine.");
    }
    for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      File program = new File(folder, "bwrap");
      if (program.isAbsolute() && program.isFile() && program.canExecute()) {
        return new Sandbox(
                program.toPath(), "bubblewrap (no network, and none of your files)", null)
            .probe(jdk);
      }
    }
    return none(
        "bubblewrap is not installed", "Install bubblewrap to run submissions in a sandbox.");
  }

  /** The sandbox in use, in a few words for {@code doctor}. */
  public String describe() {
    return description;
  }

  /** What would improve it, if anything. */
  public Optional<String> advice() {
    return Optional.ofNullable(advice);
  }

  /** Whether there is a sandbox at all. */
  public boolean isolates() {
    return bubblewrap != null;
  }

  /**
   * Puts a worker's command in the sandbox.
   *
   * @param readable the JDK, the class path and the start-up cache
   * @param scratch the worker's working and temporary folder; in the sandbox, it lives in memory
   */
  List<String> wrap(List<String> command, List<Path> readable, Path scratch) {
    if (bubblewrap == null) {
      return command;
    }
    List<String> words = new ArrayList<>(List.of(bubblewrap.toString()));
    words.addAll(ISOLATION);
    words.addAll(List.of("--tmpfs", scratch.toString(), "--chdir", scratch.toString()));
    List<String> paths = new ArrayList<>(SYSTEM);
    // Linux distributions link a JDK's settings to /etc/java or /etc/java-17-openjdk.
    for (String name : Objects.requireNonNullElse(new File("/etc").list(), new String[0])) {
      if (name.startsWith("java")) {
        paths.add("/etc/" + name);
      }
    }
    for (Path path : readable) {
      Path absolute = path.toAbsolutePath();
      // What a mount shows already may be a link, which cannot be mounted over.
      if (paths.stream().noneMatch(absolute::startsWith)) {
        paths.add(absolute.toString());
      }
    }
    for (String path : paths) {
      words.addAll(List.of("--ro-bind-try", path, path));
    }
    words.addAll(List.of("--remount-ro", "/", "--"));
    words.addAll(command);
    return words;
  }

  /**
   * Starts a command that {@link #wrap} made. A sandbox ends when this JVM does, however it ends.
   */
  Process start(ProcessBuilder builder) throws IOException {
    if (bubblewrap == null) {
      return builder.start();
    }
    try {
      return STARTER.submit(builder::start).get();
    } catch (ExecutionException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** The option makes the JVM load its library and its settings, and then stop. */
  private Sandbox probe(Jdk jdk) {
    List<String> command =
        wrap(
            List.of(jdk.java().toString(), "-Xinternalversion"),
            List.of(jdk.home()),
            Path.of("/tmp/probe"));
    String trouble;
    try {
      Process process =
          new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
      try {
        boolean ended = process.waitFor(PROBE_SECONDS, TimeUnit.SECONDS);
        if (ended && process.exitValue() == 0) {
          return this;
        }
        trouble =
            ended
                ? new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .lines()
                    .findFirst()
                    .orElse("exit code " + process.exitValue())
                : "it does not end";
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      trouble = e.getMessage();
    } catch (InterruptedException e) {
      // An interrupt must not turn the sandbox off.
      Thread.currentThread().interrupt();
      return this;
    }
    return none(
        "bubblewrap does not work here",
        "Bubblewrap fails ("
            + trouble
            + "). It needs user namespaces, which containers and some distributions turn off.");
  }

  private static Sandbox none(String reason, String advice) {
    return new Sandbox(null, "none (" + reason + ")", advice);
  }
}
