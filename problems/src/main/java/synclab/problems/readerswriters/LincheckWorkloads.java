package synclab.problems.readerswriters;

import java.util.List;
import synclab.harness.problem.Call;
import synclab.harness.problem.Workload;
import synclab.problems.readerswriters.ReadersWritersProblem.Calls;

/** For Lincheck: a pair of counters, which a writer raises one after the other. */
final class LincheckWorkloads {
  private static final Call<Pair> READ = Call.of("a read of both counters", Pair::read);
  private static final Call<Pair> WRITE = Call.of("a write that raises both counters", Pair::write);

  private LincheckWorkloads() {}

  static List<Workload<Calls, ?>> all() {
    return List.of(
        pair("2 threads that read and write a pair of counters")
            .thread(READ, WRITE)
            .thread(WRITE, READ),
        pair("2 readers and a writer of a pair of counters")
            .thread(READ)
            .thread(READ)
            .thread(WRITE),
        pair("a reader and 2 writers of a pair of counters")
            .thread(READ)
            .thread(WRITE)
            .thread(WRITE));
  }

  private static Workload<Calls, Pair> pair(String name) {
    return Workload.<Calls>of(name, ReadersWritersProblem.EXCLUSION, NoLock::new)
        .through(Pair::new);
  }

  private static final class Pair {
    private final Calls lock;
    private int first;
    private int second;

    Pair(Calls lock) {
      this.lock = lock;
    }

    String read() {
      int[] seen = new int[2];
      lock.read(
          () -> {
            seen[0] = first;
            seen[1] = second;
          });
      return seen[0] + " and " + seen[1];
    }

    String write() {
      int[] written = new int[2];
      lock.write(
          () -> {
            written[0] = ++first;
            written[1] = ++second;
          });
      return written[0] + " and " + written[1];
    }
  }

  /** One thread alone needs no lock. */
  private static final class NoLock implements Calls {
    @Override
    public void read(Runnable section) {
      section.run();
    }

    @Override
    public void write(Runnable section) {
      section.run();
    }
  }
}
