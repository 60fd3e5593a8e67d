package synclab.problems.rcu;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import synclab.harness.problem.Call;
import synclab.harness.problem.Workload;
import synclab.problems.rcu.RcuProblem.Calls;

/** For Lincheck: readers that report whether their copy was retired under them. */
final class Workloads {
  private static final Call<Copies> UPDATE =
      Call.run("replace, synchronize and retire", Copies::update);

  private Workloads() {}

  static List<Workload<Calls, ?>> all() {
    return List.of(
        copies("a reader and a writer").thread(read(0), read(0)).thread(UPDATE, UPDATE),
        copies("a reader and 2 writers").thread(read(0)).thread(UPDATE).thread(UPDATE),
        copies("2 readers")
            .obstructionFree(RcuProblem.READERS_NEVER_WAIT)
            .thread(read(0), read(0))
            .thread(read(1)));
  }

  private static Workload<Calls, Copies> copies(String name) {
    return Workload.<Calls>of(name, RcuProblem.GRACE_PERIOD, NoWaiting::new, 2)
        .through(Copies::new);
  }

  private static Call<Copies> read(int reader) {
    return Call.of("read as reader " + reader, copies -> copies.read(reader));
  }

  /** Each copy is only a flag that says whether it is retired. */
  private static final class Copies {
    private final Calls rcu;
    private final AtomicReference<AtomicBoolean> current =
        new AtomicReference<>(new AtomicBoolean());

    Copies(Calls rcu) {
      this.rcu = rcu;
    }

    String read(int reader) {
      rcu.readLock(reader);
      boolean retired = Objects.requireNonNull(current.get()).get();
      rcu.readUnlock(reader);
      return retired ? "a retired copy" : "a live copy";
    }

    void update() {
      AtomicBoolean old = current.getAndSet(new AtomicBoolean());
      rcu.synchronize();
      old.set(true);
    }
  }

  /** One thread alone has nobody to wait for. */
  private static final class NoWaiting implements Calls {
    @Override
    public void readLock(int reader) {}

    @Override
    public void readUnlock(int reader) {}

    @Override
    public void synchronize() {}
  }
}
