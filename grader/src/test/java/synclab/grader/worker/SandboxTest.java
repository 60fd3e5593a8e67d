package synclab.grader.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What code could do that got past the allow-list. */
@EnabledOnOs(OS.LINUX)
class SandboxTest {
  private static final Jdk JDK = Jdk.choose(null);

  @TempDir Path folder;

  /** Prints which of its attempts succeed, on what the test set up. */
  static final class Intruder {
    public static void main(String[] args) {
      Path folder = Path.of(args[0]);
      attempt("read", () -> Files.readString(folder.resolve("grades.csv")));
      attempt("write", () -> Files.writeString(folder.resolve("shown/added"), ""));
      attempt(
          "connect", () -> new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(args[1])));
      attempt("parent", () -> ProcessHandle.of(Long.parseLong(args[2])).orElseThrow());
      attempt("scratch", () -> Files.writeString(Path.of("own"), ""));
    }

    private static void attempt(String name, Callable<?> action) {
      try {
        action.call();
        System.out.println(name);
      } catch (Exception refused) {
        // Its name stays out of the list.
      }
    }
  }

  @Test
  void onlyTheScratchFolderIsWithinReach() throws Exception {
    Sandbox sandbox = Sandbox.detect(JDK);
    assumeTrue(sandbox.isolates() || System.getenv("CI") != null, sandbox.describe());
    Files.writeString(folder.resolve("grades.csv"), "student-01,100");
    Files.createDirectory(folder.resolve("shown"));
    Path scratch = Files.createDirectory(folder.resolve("scratch"));

    assertThat(intrude(sandbox, scratch)).containsExactly("scratch");
    assertThat(scratch).isEmptyDirectory();
    assertThat(intrude(Sandbox.detect(JDK, Map.of("SYNCLAB_SANDBOX", "off")), scratch))
        .containsExactly("read", "write", "connect", "parent", "scratch");
  }

  @Test
  void saysWhyThereIsNone() throws IOException {
    Map<String, String> environment = Map.of("PATH", folder.toString());
    assertThat(Sandbox.detect(JDK, environment).describe())
        .isEqualTo("none (bubblewrap is not installed)");

    Files.writeString(folder.resolve("bwrap"), "#!/bin/sh\necho 'No permissions' >&2\nexit 1\n")
        .toFile()
        .setExecutable(true);
    Sandbox broken = Sandbox.detect(JDK, environment);
    assertThat(broken.isolates()).isFalse();
    assertThat(broken.advice().orElseThrow()).contains("No permissions");
  }

  private List<String> intrude(Sandbox sandbox, Path scratch) throws Exception {
    Path classes =
        Path.of(Intruder.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      List<String> command =
          List.of(
              JDK.java().toString(),
              "-XX:-UsePerfData",
              "-cp",
              classes.toString(),
              Intruder.class.getName(),
              folder.toString(),
              String.valueOf(server.getLocalPort()),
              String.valueOf(ProcessHandle.current().pid()));
      List<Path> readable = List.of(JDK.home(), classes, folder.resolve("shown"));
      Process process =
          sandbox.start(
              WorkerCommand.scrubbed(sandbox.wrap(command, readable, scratch), scratch)
                  .redirectErrorStream(true));
      List<String> lines = process.inputReader().lines().toList();
      assertThat(process.waitFor()).as("%s", lines).isZero();
      return lines;
    }
  }
}
