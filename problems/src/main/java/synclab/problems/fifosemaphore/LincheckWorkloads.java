package synclab.problems.fifosemaphore;

import java.util.ArrayList;
import java.util.List;
import synclab.harness.problem.Call;
import synclab.harness.problem.Features;
import synclab.harness.problem.Workload;
import synclab.problems.fifosemaphore.FifoSemaphoreProblem.Calls;

/**
 * For Lincheck: a counter that one permit guards, and {@code tryAcquire} beside {@code release}.
 */
final class LincheckWorkloads {
  private static final Call<Counter> INCREMENT =
      Call.of("an increment under the permit", Counter::increment);
  private static final Call<Calls> RELEASE = Call.run("release()", Calls::release);
  private static final Call<Calls> TRY_ACQUIRE = Call.of("tryAcquire()", Calls::tryAcquire);

  private LincheckWorkloads() {}

  static List<Workload<Calls, ?>> all(Features features) {
    List<Workload<Calls, ?>> all = new ArrayList<>();
    all.add(
        counter("2 threads that count under 1 permit")
            .thread(INCREMENT, INCREMENT)
            .thread(INCREMENT, INCREMENT));
    all.add(
        counter("3 threads that count under 1 permit")
            .thread(INCREMENT)
            .thread(INCREMENT)
            .thread(INCREMENT));
    if (features.has(FifoSemaphoreProblem.TRY)) {
      all.add(
          Workload.<Calls>of(
                  "2 threads that try to acquire, and release",
                  FifoSemaphoreProblem.TRY_OPERATIONS,
                  () -> new Permits(1),
                  1)
              .thread(TRY_ACQUIRE, RELEASE, TRY_ACQUIRE)
              .thread(TRY_ACQUIRE, RELEASE)
              .after(TRY_ACQUIRE, TRY_ACQUIRE, TRY_ACQUIRE));
    }
    return List.copyOf(all);
  }

  private static Workload<Calls, Counter> counter(String name) {
    return Workload.<Calls>of(name, FifoSemaphoreProblem.PERMITS, () -> new Permits(1), 1)
        .through(Counter::new);
  }

  private static final class Counter {
    private final Calls semaphore;
    private int value;

    Counter(Calls semaphore) {
      this.semaphore = semaphore;
    }

    int increment() {
      semaphore.acquire();
      int counted = ++value;
      semaphore.release();
      return counted;
    }
  }

  private static final class Permits implements Calls {
    private int free;

    Permits(int free) {
      this.free = free;
    }

    @Override
    public void acquire() {
      free--;
    }

    @Override
    public void release() {
      free++;
    }

    @Override
    public boolean tryAcquire() {
      boolean granted = free > 0;
      free -= granted ? 1 : 0;
      return granted;
    }
  }
}
