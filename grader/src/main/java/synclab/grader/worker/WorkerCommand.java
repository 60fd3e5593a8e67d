package synclab.grader.worker;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The command line and the environment of a worker. */
final class WorkerCommand {
  /**
   * All that a worker gets of the environment: how file names are encoded, and what Windows needs.
   */
  private static final Set<String> KEPT_VARIABLES =
      Set.of("LANG", "LC_ALL", "LC_CTYPE", "SystemRoot");

  private WorkerCommand() {}

  static ProcessBuilder of(WorkerSpec spec, Path scratch, boolean cached) {
    List<Path> classPath = new ArrayList<>(ownClassPath());
    classPath.addAll(spec.jars());
    List<Path> readable = new ArrayList<>(classPath);
    readable.add(spec.jdk().home());
    List<String> command = jvm(spec, classPath, scratch);
    StartupCache cache = cached ? StartupCache.of(spec.jdk()) : null;
    if (cache != null && cache.claim()) {
      command.add(cache.flagToUse());
      readable.add(cache.file());
    }
    command.add(WorkerMain.class.getName());
    return scrubbed(Sandbox.detect(spec.jdk()).wrap(command, readable, scratch), scratch);
  }

  /** The JVM with its flags, short of the main class. */
  static List<String> jvm(WorkerSpec spec, List<Path> classPath, Path scratch) {
    List<String> paths = new ArrayList<>();
    for (Path path : classPath) {
      paths.add(path.toString());
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                spec.jdk().java().toString(),
                "--add-exports=java.base/jdk.internal.vm=ALL-UNNAMED",
                "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED",
                "-Xmx" + spec.memoryMb() + "m",
                "-Xms96m",
                "-XX:MaxMetaspaceSize=256m",
                "-XX:MaxDirectMemorySize=32m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:-OmitStackTraceInFastThrow",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-Djdk.attach.allowAttachSelf=true",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US",
                "-Duser.timezone=UTC",
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                String.join(File.pathSeparator, paths)));
    if (spec.jdk().feature() >= 21) {
      command.add("-XX:+EnableDynamicAgentLoading"); // Lincheck attaches one.
    }
    return command;
  }

  static ProcessBuilder scrubbed(List<String> command, Path scratch) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
    builder.environment().keySet().retainAll(KEPT_VARIABLES);
    return builder;
  }

  /** The jar or, in a development build, the folders and libraries that this JVM runs from. */
  static List<Path> ownClassPath() {
    List<Path> paths = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty() && new File(entry).exists()) {
        try {
          paths.add(Path.of(entry).toRealPath());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return paths;
  }
}
