package synclab.problems.philosophers;

import java.util.List;
import synclab.harness.problem.Call;
import synclab.harness.problem.Features;
import synclab.harness.problem.Workload;
import synclab.problems.philosophers.PhilosophersProblem.Calls;

/** For Lincheck: a counter between each two neighbours, which only the fork there guards. */
final class LincheckWorkloads {
  private static final int SEATS = 5;

  private LincheckWorkloads() {}

  static List<Workload<Calls, ?>> all(Features features) {
    return List.of(
        table("2 neighbours who count their meals", features)
            .thread(meal(0), meal(0))
            .thread(meal(1), meal(1)),
        table("the first and the last philosopher, who count their meals", features)
            .thread(meal(SEATS - 1), meal(SEATS - 1))
            .thread(meal(0)),
        table("3 neighbours who count their meals", features)
            .thread(meal(1))
            .thread(meal(2))
            .thread(meal(3)));
  }

  private static Workload<Calls, Tallies> table(String name, Features features) {
    Object[] arguments = features.hasConstructor(0) ? new Object[] {SEATS} : new Object[0];
    Calls alone = (philosopher, pickLeft, pickRight, eat, putLeft, putRight) -> eat.run();
    return Workload.of(name, PhilosophersProblem.FORKS, () -> alone, arguments)
        .through(Tallies::new);
  }

  private static Call<Tallies> meal(int philosopher) {
    return Call.of("a meal of philosopher " + philosopher, tallies -> tallies.meal(philosopher));
  }

  private static final class Tallies {
    private final Calls table;
    private final int[] uses = new int[SEATS];

    Tallies(Calls table) {
      this.table = table;
    }

    String meal(int philosopher) {
      int[] counted = new int[2];
      Runnable nothing = () -> {};
      Runnable eat =
          () -> {
            counted[0] = ++uses[philosopher];
            counted[1] = ++uses[(philosopher + 1) % SEATS];
          };
      table.wantsToEat(philosopher, nothing, nothing, eat, nothing, nothing);
      return "fork uses " + counted[0] + " and " + counted[1];
    }
  }
}
