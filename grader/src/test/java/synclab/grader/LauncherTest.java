package synclab.grader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's own logic, in a copy of the project's layout with scripts for Maven and Java. */
class LauncherTest {
  @TempDir Path dir;
  private Path root;
  private Path source;

  @BeforeEach
  void layOut() throws IOException {
    root = Files.createDirectories(dir.resolve("my project")).toRealPath();
    source = Files.createDirectories(root.resolve("grader/src/main")).resolve("A.java");
    Files.writeString(source, "");
    script(root.resolve("synclab"), Files.readString(Path.of("../synclab")));
    script(
        dir.resolve("bin/java"),
        "#!/bin/sh\nwhile [ $# -gt 0 ] && [ \"$1\" != -jar ]; do shift; done\n[ $# = 0 ] || { cat \"$2\"; shift 2; printf '[%s]' \"$@\"; exit 7; }\n");
    maven(
        "echo part > grader/target/synclab.jar; sleep 0.2; printf jar > grader/target/synclab.jar");
  }

  @Test
  void runsThroughALinkFromAnotherFolderAndKeepsTheBuildOffStandardOutput() throws Exception {
    Files.createSymbolicLink(dir.resolve("link"), Path.of("my project/synclab"));
    Process process = start(dir.resolve("link"), "grade", "a b");

    assertThat(output(process)).isEqualTo("jar[grade][a b]");
    assertThat(process.waitFor()).isEqualTo(7);
  }

  @Test
  void buildsOnlyWhenASourceIsNewer() throws Exception {
    output(start(root.resolve("synclab")));
    output(start(root.resolve("synclab")));
    assertThat(builds()).isEqualTo(1);

    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
    output(start(root.resolve("synclab")));
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void concurrentLaunchersBuildOnceAndSeeAWholeJar() throws Exception {
    List<Process> processes = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      processes.add(start(root.resolve("synclab"), "list"));
    }
    for (Process process : processes) {
      assertThat(output(process)).isEqualTo("jar[list]");
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aFailedBuildIsNotRunAndIsTriedAgain() throws Exception {
    maven("echo part > grader/target/synclab.jar; exit 1");

    assertThat(start(root.resolve("synclab")).waitFor()).isEqualTo(3);
    assertThat(start(root.resolve("synclab")).waitFor()).isEqualTo(3);
    assertThat(builds()).isEqualTo(2);
  }

  private void maven(String commands) throws IOException {
    script(
        dir.resolve("bin/mvn"),
        "#!/bin/sh\necho building; echo build >> builds\n" + commands + "\n");
  }

  private int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds")).size();
  }

  private Process start(Path launcher, String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(dir.resolve("bin").toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().remove("JAVA_HOME");
    builder.environment().put("PATH", dir.resolve("bin") + ":" + System.getenv("PATH"));
    return builder.start();
  }

  private static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
