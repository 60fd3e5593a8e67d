package synclab.grader.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import synclab.grader.Terminal;
import synclab.grader.grading.GradeListener;
import synclab.grader.report.ProblemReport;

/**
 * Shows a grading's progress on standard error: one line that rewrites itself on a terminal, and
 * elsewhere a new line now and then, so that a short grading says nothing.
 */
final class ProgressLine implements GradeListener {
  private static final long LOG_EVERY_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final boolean terminal;
  private long lastLogged = System.nanoTime();
  private int shown;

  ProgressLine(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  public void advanced(String problem, String engine, String scenario, long runs) {
    if (terminal) {
      String line = describe(problem, engine, scenario, runs);
      overwrite(line.substring(0, Math.min(line.length(), WIDTH)));
    } else if (System.nanoTime() - lastLogged >= LOG_EVERY_NANOS) {
      lastLogged = System.nanoTime();
      err.println(describe(problem, engine, scenario, runs));
    }
  }

  @Override
  public void graded(ProblemReport problem) {
    if (shown > 0) {
      overwrite("");
    }
  }

  private static String describe(String problem, String engine, String scenario, long runs) {
    String detail =
        runs == 0 ? "" : String.format(Locale.ROOT, ", %,d runs, now %s", runs, scenario);
    return Terminal.safe(problem + ": " + engine + detail + " ...");
  }

  private void overwrite(String line) {
    err.print(line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
    err.flush();
    shown = line.length();
  }
}
