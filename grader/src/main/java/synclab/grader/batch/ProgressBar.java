package synclab.grader.batch;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;

/** Shows how far a run is: one line redrawn on a terminal, a new line now and then in a log. */
final class ProgressBar {
  private static final int WIDTH = 30;
  private static final int LOG_LINES = 20;
  private static final Duration LOG_SILENCE = Duration.ofMinutes(1);

  /** Where the bar is shown. */
  enum Medium {
    TERMINAL,
    LOG
  }

  private final PrintWriter out;
  private final Medium medium;
  private final int total;
  private final LongSupplier nanos;
  private final long start;
  private long lastShown;
  private int done;

  ProgressBar(PrintWriter out, Medium medium, int total, LongSupplier nanos) {
    this.out = out;
    this.medium = medium;
    this.total = total;
    this.nanos = nanos;
    start = nanos.getAsLong();
    lastShown = start;
    if (medium == Medium.TERMINAL && total > 0) {
      show("starting");
    }
  }

  synchronized void advance() {
    done++;
    long now = nanos.getAsLong();
    boolean step = done * LOG_LINES / total > (done - 1) * LOG_LINES / total;
    if (medium == Medium.TERMINAL || step || now - lastShown >= LOG_SILENCE.toNanos()) {
      lastShown = now;
      Duration spent = Duration.ofNanos(now - start);
      show(
          done == total
              ? "done in " + words(spent)
              : "about " + words(spent.multipliedBy(total - done).dividedBy(done)) + " left");
    }
  }

  private void show(String time) {
    int filled = WIDTH * done / total;
    String line =
        "["
            + "#".repeat(filled)
            + "-".repeat(WIDTH - filled)
            + "] "
            + done
            + "/"
            + total
            + ", "
            + time;
    if (medium == Medium.TERMINAL) {
      out.print("\r" + "%-72s".formatted(line));
    } else {
      out.print(line);
    }
    if (medium == Medium.LOG || done == total) {
      out.println();
    }
    out.flush();
  }

  private static String words(Duration time) {
    if (time.toHours() > 0) {
      return time.toHours() + " h " + time.toMinutesPart() + " min";
    }
    return time.toMinutes() > 0
        ? time.toMinutes() + " min " + time.toSecondsPart() + " s"
        : Math.max(1, time.toSeconds()) + " s";
  }
}
