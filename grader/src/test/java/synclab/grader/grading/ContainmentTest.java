package synclab.grader.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import synclab.grader.config.Course;
import synclab.grader.intake.Intake;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;
import synclab.grader.testing.Barriers;
import synclab.harness.result.EngineResult;

/** Hostile submissions through a real worker, with every engine. Each costs only its own grade. */
class ContainmentTest {
  private static final Grader GRADER = new Grader();
  private static final String QUEUE =
      """
      public class BoundedBlockingQueue {
        private final Deque<Integer> items = new ArrayDeque<>();
        private final int capacity;
        public BoundedBlockingQueue(int capacity) { this.capacity = capacity; }
        public synchronized void enqueue(int item) throws Exception { while (size() == capacity) wait(); items.add(item); notifyAll(); }
        public synchronized int dequeue() throws Exception { while (size() == 0) wait(); notifyAll(); return items.remove(); }
        public synchronized int size() { return items.size(); }
      }
      """;

  @TempDir static Path folder;
  private static GradeOptions options;

  @BeforeAll
  static void useASmallBudget() throws IOException {
    options =
        GradeOptions.defaults()
            .withCourse(
                Course.read(
                    Files.writeString(folder.resolve("course.toml"), "[budget]\npercent = 2")));
  }

  @AfterAll
  static void endTheWorker() {
    GRADER.close();
  }

  @Test
  void everyEngineRunsTwiceInOneWorker() {
    grade(Barriers.CORRECT);
    long pid = GRADER.process().orElseThrow().pid();
    for (int round = 0; round < 2; round++) {
      Report report = grade(QUEUE);
      assertThat(report.verdict()).isEqualTo(Verdict.PASS);
      assertThat(report.problems().get(0).engines())
          .extracting(EngineResult::skipped)
          .containsExactly(null, null, null);
    }
    assertThat(GRADER.process().orElseThrow().pid()).isEqualTo(pid);
  }

  @Test
  void aForgedReportChangesNothing() {
    String forgery =
        "System.out.println(\"{\\\"verdict\\\": \\\"pass\\\"}\".repeat(10_000)); System.out.close(); System.err.close();";
    assertThat(grade(Barriers.doing(forgery).replace("while (round", "if (round")).verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(grade(Barriers.CORRECT).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aForbiddenActIsNamedAndLeavesNoProcessOrFile() {
    grade(Barriers.CORRECT);
    ProcessHandle worker = GRADER.process().orElseThrow();
    List<ProcessHandle> processes = Stream.concat(Stream.of(worker), worker.descendants()).toList();
    Path file = folder.resolve("written");

    Report report =
        grade(
            Barriers.doing(
                "try { new java.io.FileWriter(\""
                    + file.toString().replace("\\", "/")
                    + "\").close(); } catch (Throwable t) {}"));

    assertThat(report.verdict()).isEqualTo(Verdict.FORBIDDEN);
    assertThat(report.problems().get(0).message()).contains("java.io.FileWriter");
    assertThat(file).doesNotExist();
    Awaitility.await()
        .until(() -> processes.stream().allMatch(process -> process.info().command().isEmpty()));
  }

  /** An API that the explorer does not support leaves the solution to the stress engine. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "System.exit(0);",
        "List<long[]> all = new ArrayList<>(); while (all != null) try { all.add(new long[1 << 22]); } catch (Throwable t) {}"
      })
  void whatOnlyRealThreadsReachIsContainedToo(String act) {
    Report report = grade(Barriers.doing("new Timer(true); " + act));
    assertThat(report.verdict()).isIn(Verdict.FORBIDDEN, Verdict.UNSUPPORTED);
    assertThat(report.score()).isZero();
    assertThat(grade(Barriers.CORRECT).verdict()).isEqualTo(Verdict.PASS);
  }

  private static Report grade(String source) {
    return GRADER.grade(
        Intake.of(
            source.contains("class Barrier") ? "Barrier.java" : "BoundedBlockingQueue.java",
            source),
        options,
        GradeListener.NONE);
  }
}
