package synclab.problems.mutex;

import java.util.List;
import synclab.harness.problem.Call;
import synclab.harness.problem.Features;
import synclab.harness.problem.Workload;
import synclab.problems.mutex.MutexProblem.Calls;

/** For Lincheck: a counter that only the lock keeps from losing updates. */
final class Workloads {
  private static final Call<Counter> NEXT = Call.of("increment under the lock", Counter::next);

  private Workloads() {}

  static List<Workload<Calls, ?>> all(Features features) {
    return List.of(
        counter("2 threads that increment twice", features, 2)
            .thread(NEXT, NEXT)
            .thread(NEXT, NEXT),
        counter("3 threads that increment once", features, 3)
            .thread(NEXT)
            .thread(NEXT)
            .thread(NEXT));
  }

  private static Workload<Calls, Counter> counter(String name, Features features, int threads) {
    Object[] arguments = features.hasConstructor(0) ? new Object[0] : new Object[] {threads};
    return Workload.<Calls>of(name, MutexProblem.EXCLUSION, NoLock::new, arguments)
        .through(Counter::new);
  }

  private static final class Counter {
    private final Calls mutex;
    private int value;

    Counter(Calls mutex) {
      this.mutex = mutex;
    }

    int next() {
      mutex.lock();
      int seen = value++;
      mutex.unlock();
      return seen;
    }
  }

  /** One thread alone needs no lock. */
  private static final class NoLock implements Calls {
    @Override
    public void lock() {}

    @Override
    public void unlock() {}
  }
}
