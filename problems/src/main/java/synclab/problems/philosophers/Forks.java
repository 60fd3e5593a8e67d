package synclab.problems.philosophers;

import java.util.Locale;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Tone;

/**
 * Who holds which fork. The solution chooses whether a philosopher's left fork is the one shared
 * with the seat before or with the seat after, so both readings are kept until a clash rules one
 * out. When both are ruled out, some fork was in two hands.
 */
final class Forks {
  enum Side {
    LEFT,
    RIGHT;

    int index() {
      return this == LEFT ? 0 : 1;
    }

    Side other() {
      return this == LEFT ? RIGHT : LEFT;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int BOTH_READINGS = 0b11;

  private final Run<?> run;
  private final int seats;

  /** Two bits for each philosopher: one for each hand that holds a fork. */
  private int hands;

  /** A bit for each side that may still be the one that faces the next seat. */
  private int readings = BOTH_READINGS;

  /** For the message: the lower seat of the two neighbours whose clash ruled out each reading. */
  private final transient int[] clashes = new int[2];

  /** For the picture: the side that faces the next seat in the reading that lasted longest. */
  private transient Side facingNext = Side.RIGHT;

  Forks(Run<?> run, int seats) {
    this.run = run;
    this.seats = seats;
  }

  boolean holds(int philosopher, Side side) {
    return (hands & bit(philosopher, side)) != 0;
  }

  void take(int philosopher, Side side) {
    hands |= bit(philosopher, side);
  }

  /** Checks a fork that was just taken against those in the neighbours' hands. */
  void expectNoClash(int philosopher, Side side) {
    if (holds(next(philosopher), side.other())) {
      ruleOut(side, philosopher);
    }
    if (holds(previous(philosopher), side.other())) {
      ruleOut(side.other(), previous(philosopher));
    }
  }

  void drop(int philosopher, Side side) {
    hands &= ~bit(philosopher, side);
  }

  /** The fork between this seat and the one before. */
  Item drawBefore(int seat) {
    boolean mine = holds(seat, facingNext.other());
    boolean theirs = holds(previous(seat), facingNext);
    if (mine && theirs) {
      return new Item(Figure.BAR, "", "held by " + previous(seat) + " and " + seat, Tone.WRONG);
    }
    return mine || theirs
        ? new Item(Figure.BAR, "", "held by " + (mine ? seat : previous(seat)), Tone.ACTIVE)
        : new Item(Figure.BAR, "", "", Tone.IDLE);
  }

  /**
   * {@code philosopher} holds the fork on {@code side} while the next seat holds the one on the
   * other side.
   */
  private void ruleOut(Side side, int philosopher) {
    int reading = 1 << side.index();
    if ((readings & reading) == 0) {
      return;
    }
    readings &= ~reading;
    clashes[side.index()] = philosopher;
    if (readings != 0) {
      facingNext = side.other();
    } else if (holds(philosopher, side.other()) && holds(next(philosopher), side)) {
      run.fail(
          PhilosophersProblem.FORKS,
          "Philosophers "
              + philosopher
              + " and "
              + next(philosopher)
              + " both hold the fork that lies between them.");
    } else {
      run.fail(
          PhilosophersProblem.FORKS,
          "A fork was in two hands, whichever neighbour is on the left: "
              + clash(side.other())
              + ", and now "
              + clash(side)
              + ".");
    }
  }

  private String clash(Side side) {
    int philosopher = clashes[side.index()];
    return "philosopher "
        + philosopher
        + " held the "
        + side
        + " fork while philosopher "
        + next(philosopher)
        + " held the "
        + side.other();
  }

  private int next(int philosopher) {
    return (philosopher + 1) % seats;
  }

  private int previous(int philosopher) {
    return (philosopher + seats - 1) % seats;
  }

  private static int bit(int philosopher, Side side) {
    return 1 << (2 * philosopher + side.index());
  }
}
