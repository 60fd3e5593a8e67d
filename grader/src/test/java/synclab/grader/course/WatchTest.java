package synclab.grader.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import synclab.grader.cli.SyncLabCommand;
import synclab.grader.testing.Cli;

class WatchTest {
  private static final String PROMPT = "Watching: save a file to grade it.\n";

  @TempDir Path folder;
  private final StringWriter screen = new StringWriter();
  private int read;

  @Test
  void followsAStudentFromSkeletonToPass() throws IOException, InterruptedException {
    Student student = new Student(folder);
    student.inits("barrier", "h2o");
    PrintWriter out = new PrintWriter(screen);
    Thread watch = new Thread(() -> SyncLabCommand.run(out, out, "watch", folder.toString()));
    watch.start();
    try {
      assertThat(nextScreen())
          .contains("not started  barrier, h2o", "statements/barrier.md")
          .doesNotContain("Grading");

      student.writes("src/main/java/Barrier.java", "class Barrier { void await() { oops } }");
      assertThat(nextScreen()).contains("Barrier.java:1", "barrier (does not compile)");

      student.writesBarrier("mistakes/SingleNotify");
      assertThat(nextScreen())
          .containsSubsequence("Grading barrier", "Found (progress)", "replay")
          .contains("barrier (breaks progress)", "Mend src/main/java/Barrier.java")
          .doesNotContain("Grading h2o", "\u001b");
      assertThat(student.types("list").out())
          .containsPattern("barrier .* failing: breaks progress");

      student.writesBarrier("correct/GenerationCounter");
      assertThat(nextScreen()).contains("passed       barrier", "statements/h2o.md");
    } finally {
      watch.interrupt();
      watch.join();
    }
  }

  @Test
  void listGradesWhatChangedWhileNobodyWatched() throws IOException {
    Student student = new Student(folder);
    student.inits("barrier");
    student.writesBarrier("mistakes/SpinsOnGeneration");

    assertThat(student.types("list").out())
        .containsPattern("barrier .* passed: advice on no-busy-wait")
        .contains("synclab grade .");
  }

  @Test
  void theDemoShowsADeadlock() {
    Cli demo = new Student(folder).types("demo");

    assertThat(demo.exitCode()).isZero();
    assertThat(demo.out()).containsSubsequence("class Table", "FAIL progress", "synclab init");
  }

  private String nextScreen() {
    await().atMost(Duration.ofMinutes(5)).until(() -> screen.toString().indexOf(PROMPT, read) >= 0);
    int start = read;
    read = screen.toString().indexOf(PROMPT, start) + PROMPT.length();
    return screen.toString().substring(start, read);
  }
}
