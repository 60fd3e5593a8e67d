package synclab.benchmarks.peers;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import synclab.grader.worker.Jdk;

/**
 * A kind of child JVM. A child prints one answer, and its parent then kills it.
 *
 * @param libraries what comes before this JVM's own class path
 */
record Child(Path home, List<String> flags, List<Path> libraries) {
  static final Path ROOT = Path.of(System.getProperty("synclab.root", "")).toAbsolutePath();

  private static final String ANSWER = "answer: ";

  /** With the flags that matter of those that the grader gives its workers. */
  static Child on(Jdk jdk) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--add-exports=java.base/jdk.internal.vm=ALL-UNNAMED",
                "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED",
                "-Djdk.attach.allowAttachSelf=true",
                "-Dsun.misc.unsafe.memory.access=allow"));
    if (jdk.feature() >= 21) {
      flags.add("-XX:+EnableDynamicAgentLoading");
    }
    return new Child(jdk.home(), flags, List.of());
  }

  /** In the child: gives the answer. Only the first counts. */
  static void answer(Object answer) {
    System.out.println("\n" + ANSWER + answer);
  }

  /** Runs {@code main} with the parcel as first argument. All that it prints goes to the log. */
  Optional<String> ask(Class<?> main, Path parcel, List<String> arguments, Path log, Duration limit)
      throws IOException {
    List<String> classPath = new ArrayList<>(List.of(parcel.toString()));
    libraries.forEach(library -> classPath.add(library.toString()));
    classPath.add(System.getProperty("java.class.path"));
    List<String> command = new ArrayList<>(List.of(home.resolve("bin/java").toString()));
    command.addAll(flags);
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xms256m", "-Xmx2g"));
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
    command.addAll(List.of(main.getName(), parcel.toString()));
    command.addAll(arguments);
    Process process =
        new ProcessBuilder(command).directory(parcel.toFile()).redirectErrorStream(true).start();
    CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS)
        .execute(process.toHandle()::destroyForcibly);
    try (BufferedReader in = process.inputReader(StandardCharsets.UTF_8);
        BufferedWriter out = Files.newBufferedWriter(log)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        out.write(line + "\n");
        if (line.startsWith(ANSWER)) {
          return Optional.of(line.substring(ANSWER.length()));
        }
      }
      return Optional.empty();
    } finally {
      process.destroyForcibly().onExit().join();
      // The socket through which Lincheck attaches its agent, which a killed JVM leaves behind.
      Files.deleteIfExists(Path.of("/tmp", ".java_pid" + process.pid()));
    }
  }
}
