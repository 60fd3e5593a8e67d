package synclab.grader.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import synclab.grader.compile.Located;
import synclab.grader.compile.Survey;
import synclab.grader.config.Catalog;
import synclab.grader.report.SourceText;
import synclab.harness.Settings;
import synclab.harness.problem.Problem;

/** Runs the worker's code on the grader's own samples, so that it is loaded when it is needed. */
final class Rehearsal {
  private static final List<String> PRELOADED =
      List.of(
          "synclab/harness/",
          "synclab/problems/",
          "synclab/grader/worker/",
          "org/objectweb/",
          "org/awaitility/");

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

  /** The JVM that runs this writes the {@link StartupCache} as it exits. */
  public static void main(String[] args) throws IOException {
    warmCompiler();
    List<Reply> replies = new ArrayList<>();
    Service service =
        new Service(
            reply -> {
              synchronized (replies) {
                replies.add(echo(Reply.class, reply));
              }
            });
    List<String> ids = Catalog.builtIn().problems().stream().map(Problem::id).toList();
    service.serve(echo(Request.class, new Request.Compile(Samples.sources(), ids, false, null)));
    if (replies.get(0) instanceof Reply.Compiled compiled) {
      for (Located located : compiled.survey().problems()) {
        if (located instanceof Located.Ready ready) {
          Settings brief = Settings.defaults().withBudgetPercent(10);
          service.serve(
              echo(
                  Request.class,
                  new Request.Judge("explorer", ready.problem(), ready.solution(), brief)));
        }
      }
    }
    loadOwnClasses();
    System.exit(0);
  }

  private static <T> T echo(Class<T> type, T message) {
    try {
      return Wire.decode(type, Wire.encode(type, message));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The samples reach only some of the models and rules that a submission may. */
  private static void loadOwnClasses() throws IOException {
    try (ZipFile jar = new ZipFile(WorkerCommand.ownClassPath().get(0).toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.endsWith(".class") && PRELOADED.stream().anyMatch(name::startsWith)) {
          load(name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
        }
      }
    }
  }

  private static void load(String className) {
    try {
      Class.forName(className, false, Rehearsal.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError needsSomethingOptional) {
      // It is loaded from the jar if it is ever needed.
    }
  }

  /** Uses the time in which the parent is still reading its arguments and the submission. */
  static void warmCompiler() {
    Survey.ofOwed(List.of(new SourceText("Sample.java", "Sample.java", SAMPLE)), List.of(), null);
  }

  static void warmEnginesInBackground() {
    Thread thread =
        new Thread(
            () -> {
              Catalog.builtIn();
              Service.engine("explorer");
            },
            "synclab-warm-up");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((t, e) -> {}); // A request will meet the same failure.
    thread.start();
  }
}
