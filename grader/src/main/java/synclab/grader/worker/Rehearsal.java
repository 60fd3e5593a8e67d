package synclab.grader.worker;

import synclab.grader.config.Catalog;
import java.util.List;
import synclab.grader.report.SourceText;
import synclab.grader.compile.Survey;

/** Runs the worker's code on the grader's own samples, so that it is loaded when it is needed. */
final class Rehearsal {
  private static final String SAMPLE =
      """
      class Sample {
        private final Queue<Runnable> jobs = new ArrayDeque<>();

        synchronized void run() throws InterruptedException {
          jobs.add(() -> System.out.println("left: " + jobs.size()));
          for (Runnable job : jobs) {
            try {
              wait();
            } finally {
              job.run();
            }
          }
        }
      }
      """;

  private Rehearsal() {}

  /** Uses the time in which the parent is still reading its arguments and the submission. */
  static void warmCompiler() {
    Survey.ofOwed(List.of(new SourceText("Sample.java", "Sample.java", SAMPLE)), List.of(), null);
  }

  static void warmEnginesInBackground() {
    Thread thread = new Thread(() -> {
      Catalog.builtIn();
      Service.engine("explorer");
    }, "synclab-warm-up");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((t, e) -> {}); // A request will meet the same failure.
    thread.start();
  }
}
