package synclab.problems.philosophers;

import java.util.List;
import synclab.harness.problem.Gate;
import synclab.harness.problem.Run;
import synclab.problems.philosophers.PhilosophersProblem.Calls;
import synclab.problems.shared.Relay;

/**
 * The scripts of the scenarios: who is hungry, and when.
 *
 * @param anySize whether the solution is told the number of seats; if not, there are five
 */
record Dinners(boolean anySize) {
  private static final int USUAL_SEATS = 5;
  private static final int MOST_SEATS = 7;

  /**
   * Shows a solution that waits for others to take their turn, and one that is wrong for some size
   * of table.
   */
  void alone(Run<Calls> run) {
    int seats = chooseSeats(run, 3);
    lay(run, seats).seat(run.choose(seats), 2);
    run.finish();
  }

  /**
   * Shows how a philosopher waits, which may depend on the seat and on the fork that is missing.
   */
  void waiting(Run<Calls> run) {
    Table table = lay(run, USUAL_SEATS);
    int eater = run.choose(USUAL_SEATS);
    table.pauseMealsOf(eater);
    table.seat(eater, 1);
    run.settle();
    table.seat((eater + (run.choose(2) == 0 ? 1 : USUAL_SEATS - 1)) % USUAL_SEATS, 1);
    run.settle();
    table.resumeMeals();
    run.finish();
  }

  /** Two meals each give one run the time to contradict both ways of reading "left". */
  void neighbours(Run<Calls> run, int meals) {
    Table table = lay(run, USUAL_SEATS);
    int first = run.choose(USUAL_SEATS);
    table.seat(first, meals);
    table.seat((first + 1) % USUAL_SEATS, meals);
    run.finish();
  }

  void everybody(Run<Calls> run, int seats, int meals) {
    Table table = lay(run, seats);
    for (int philosopher = 0; philosopher < seats; philosopher++) {
      table.seat(philosopher, meals);
    }
    run.finish();
  }

  void fullTable(Run<Calls> run) {
    everybody(run, chooseSeats(run, 3), 1 + run.choose(2));
  }

  void everyPair(Run<Calls> run) {
    int seats = chooseSeats(run, 4);
    Table table = lay(run, seats);
    int eater = run.choose(seats);
    int other = chooseNonNeighbour(run, seats, eater);
    table.pauseMealsOf(eater);
    table.seat(eater, 1);
    mealBeside(run, table, eater, other, () -> table.seat(other, 1));
  }

  /** Ends with two parallel meals, in case the meals before have left something behind. */
  void unequalAppetites(Run<Calls> run) {
    int seats = chooseSeats(run, 3);
    Table table = lay(run, seats);
    int eater = seats == 3 ? -1 : run.choose(seats);
    int other = seats == 3 ? -1 : chooseNonNeighbour(run, seats, eater);
    Gate eaterReturns = new Gate(run);
    Gate otherReturns = new Gate(run);
    for (int philosopher = 0; philosopher < seats; philosopher++) {
      int meals = run.choose(6);
      if (philosopher == eater || philosopher == other) {
        table.seat(
            philosopher,
            Math.max(0, meals - 1),
            philosopher == eater ? eaterReturns : otherReturns);
      } else if (meals > 0) {
        table.seat(philosopher, meals);
      }
    }
    run.settle();
    if (seats == 3 || table.anybodyHungry()) {
      run.finish();
      return;
    }
    table.pauseMealsOf(eater);
    eaterReturns.open();
    mealBeside(run, table, eater, other, otherReturns::open);
  }

  void relay(Run<Calls> run, int victim) {
    Calls solution = create(run, USUAL_SEATS);
    List<Relay.Party> neighbours =
        List.of(
            party(run, solution, (victim + 1) % USUAL_SEATS),
            party(run, solution, (victim + USUAL_SEATS - 1) % USUAL_SEATS));
    new Relay(run, party(run, solution, victim), neighbours)
        .stage(PhilosophersProblem.NO_STARVATION);
  }

  private static void mealBeside(
      Run<Calls> run, Table table, int eater, int other, Runnable makeOtherHungry) {
    run.settle();
    boolean staged = table.eating(eater);
    if (!staged && table.anybodyHungry()) {
      run.finish();
    }
    makeOtherHungry.run();
    run.settle();
    if (staged && table.hungry(other)) {
      run.fail(
          PhilosophersProblem.PARALLEL_MEALS,
          "Philosopher "
              + other
              + " cannot finish a meal while philosopher "
              + eater
              + " eats, although they share no fork and nobody else is hungry.");
    }
    table.resumeMeals();
    run.finish();
  }

  private static Relay.Party party(Run<Calls> run, Calls solution, int philosopher) {
    Runnable fork = run.callback(() -> {});
    return new Relay.Party(
        Table.name(philosopher),
        eat -> solution.wantsToEat(philosopher, fork, fork, eat, fork, fork));
  }

  /** Five seats come first, so that a fault is shown at the usual table if it can be. */
  private int chooseSeats(Run<Calls> run, int fewest) {
    if (!anySize) {
      return USUAL_SEATS;
    }
    int sizes = MOST_SEATS - fewest + 1;
    return fewest + (USUAL_SEATS - fewest + run.choose(sizes)) % sizes;
  }

  private static int chooseNonNeighbour(Run<Calls> run, int seats, int philosopher) {
    return (philosopher + 2 + run.choose(seats - 3)) % seats;
  }

  private Table lay(Run<Calls> run, int seats) {
    return new Table(run, create(run, seats), seats);
  }

  private Calls create(Run<Calls> run, int seats) {
    run.note("lays a table with {} seats", seats);
    return anySize ? run.create(seats) : run.create();
  }
}
