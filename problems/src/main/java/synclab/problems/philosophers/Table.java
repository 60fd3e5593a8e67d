package synclab.problems.philosophers;

import static synclab.problems.philosophers.PhilosophersProblem.FORKS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Gate;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Group;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Layout;
import synclab.harness.result.Picture.Tone;
import synclab.problems.philosophers.Forks.Side;
import synclab.problems.philosophers.PhilosophersProblem.Calls;

/**
 * Seats philosophers, and holds each of their calls to the order of a meal: pick, eat once, put.
 */
final class Table {
  private static final int NOBODY = -1;
  private static final List<String> NAMES =
      IntStream.range(0, 7).mapToObj(seat -> "philosopher " + seat).toList();

  private final Run<Calls> run;
  private final Calls solution;
  private final int seats;
  private final Forks forks;

  /** A bit for each philosopher who is in a call. */
  private int hungry;

  /** A bit for each philosopher who is in {@code eat}. */
  private int eating;

  private int paused = NOBODY;

  Table(Run<Calls> run, Calls solution, int seats) {
    this.run = run;
    this.solution = solution;
    this.seats = seats;
    this.forks = new Forks(run, seats);
    run.show(this::picture);
  }

  static String name(int philosopher) {
    return NAMES.get(philosopher);
  }

  void seat(int philosopher, int meals) {
    run.startNamed(name(philosopher), () -> dine(philosopher, meals));
  }

  /** Seats a philosopher who has one more meal once {@code encore} opens. */
  void seat(int philosopher, int meals, Gate encore) {
    run.startNamed(
        name(philosopher),
        () -> {
          dine(philosopher, meals);
          encore.pass();
          dine(philosopher, 1);
        });
  }

  void pauseMealsOf(int philosopher) {
    paused = philosopher;
  }

  void resumeMeals() {
    paused = NOBODY;
  }

  boolean anybodyHungry() {
    return hungry != 0;
  }

  boolean hungry(int philosopher) {
    return (hungry & 1 << philosopher) != 0;
  }

  boolean eating(int philosopher) {
    return (eating & 1 << philosopher) != 0;
  }

  private void dine(int philosopher, int meals) {
    for (int meal = 0; meal < meals; meal++) {
      new Meal(philosopher).call();
    }
  }

  private Picture picture() {
    List<Item> ring = new ArrayList<>();
    for (int seat = 0; seat < seats; seat++) {
      ring.add(forks.drawBefore(seat));
      ring.add(
          new Item(
              Figure.CIRCLE,
              Integer.toString(seat),
              eating(seat) ? "eats" : hungry(seat) ? "hungry" : "",
              eating(seat) ? Tone.ACTIVE : hungry(seat) ? Tone.WAITING : Tone.IDLE));
    }
    return Picture.of(new Group("table", Layout.RING, ring));
  }

  /**
   * One call. A fork is in a hand from a pick's first moment to a put's last, so on the caller's
   * own thread only a put needs a step. On another thread, each callback gets one, to show whether
   * the caller waits for it.
   */
  private final class Meal {
    private final int philosopher;
    private final transient @Nullable Actor caller = run.me();

    /** How many picks and puts are running. */
    private int reaching;

    private boolean eaten;
    private boolean returned;

    Meal(int philosopher) {
      this.philosopher = philosopher;
    }

    void call() {
      hungry |= 1 << philosopher;
      solution.wantsToEat(
          philosopher,
          run.callback(() -> pick(Side.LEFT)),
          run.callback(() -> pick(Side.RIGHT)),
          run.callback(this::eat),
          run.callback(() -> put(Side.LEFT)),
          run.callback(() -> put(Side.RIGHT)));
      hungry &= ~(1 << philosopher);
      returned = true;
      if (eaten) {
        run.worked();
      }
      if (!eaten || eating(philosopher)) {
        fail(eaten ? "returns in the middle of the meal." : "returns without having eaten.");
      } else if (forks.holds(philosopher, Side.LEFT) || forks.holds(philosopher, Side.RIGHT)) {
        fail("returns with a fork still in hand.");
      }
    }

    private void pick(Side side) {
      boolean inHand = forks.holds(philosopher, side);
      forks.take(philosopher, side);
      run.note(side == Side.LEFT ? "picks up the left fork" : "picks up the right fork");
      if (returned) {
        fail("picks up a fork after the call has returned.");
      } else if (inHand) {
        fail("picks up the " + side + " fork, which is already in that hand.");
      }
      forks.expectNoClash(philosopher, side);
      if (onAnotherThread()) {
        reach();
      }
    }

    private void eat() {
      eating |= 1 << philosopher;
      run.note("eats");
      if (eaten) {
        fail("eats a second time in one call.");
      } else if (reaching > 0) {
        fail("eats while a fork is still being picked up or put down.");
      } else if (!forks.holds(philosopher, Side.LEFT) || !forks.holds(philosopher, Side.RIGHT)) {
        fail(
            "eats without the "
                + (forks.holds(philosopher, Side.LEFT) ? Side.RIGHT : Side.LEFT)
                + " fork in hand.");
      }
      eaten = true;
      if (paused == philosopher) {
        run.waitUntil(() -> paused != philosopher);
      } else if (onAnotherThread()) {
        run.step();
      }
      eating &= ~(1 << philosopher);
    }

    private void put(Side side) {
      if (!forks.holds(philosopher, side)) {
        fail("puts down the " + side + " fork without holding it.");
      } else if (eating(philosopher)) {
        fail("puts down the " + side + " fork in the middle of the meal.");
      }
      reach();
      forks.drop(philosopher, side);
      run.note(side == Side.LEFT ? "has put down the left fork" : "has put down the right fork");
    }

    private void reach() {
      reaching++;
      run.step();
      reaching--;
    }

    private boolean onAnotherThread() {
      return !Objects.equals(run.me(), caller);
    }

    private void fail(String what) {
      run.fail(FORKS, "Philosopher " + philosopher + " " + what);
    }
  }
}
