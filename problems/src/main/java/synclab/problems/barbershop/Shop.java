package synclab.problems.barbershop;

import static synclab.problems.barbershop.BarbershopProblem.HAIRCUTS;
import static synclab.problems.barbershop.BarbershopProblem.IN_ORDER;
import static synclab.problems.barbershop.BarbershopProblem.SEATING;
import static synclab.problems.shared.Pictures.circles;
import static synclab.problems.shared.Words.count;

import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Tone;
import synclab.problems.barbershop.BarbershopProblem.Calls;
import synclab.problems.shared.Pictures;

/**
 * Plays the barber and the customers, and judges who waits, who is turned away and who comes next.
 */
final class Shop {
  private final Run<Calls> run;
  private final Calls solution;
  private final int chairs;
  private final Haircuts haircuts;
  private final Visits visits;

  /** A bit for each visit that is in the shop and has not begun its haircut. */
  private int unserved;

  /** The visits that were waiting when the line was last remembered. */
  private int line;

  /** A shop that gets at most {@code visits} calls of customer. */
  Shop(Run<Calls> run, int chairs, int visits) {
    this.run = run;
    this.chairs = chairs;
    this.haircuts = new Haircuts(run);
    this.visits = new Visits(visits);
    run.note("opens a shop with chairs = {}", chairs);
    this.solution = run.create(chairs);
    run.show(this::picture);
  }

  void addBarber(int calls) {
    run.startNamed(
        "the barber",
        () -> {
          Runnable cutHair = run.callback(haircuts::cutHair);
          for (int call = 0; call < calls; call++) {
            if (call > 0) {
              run.step();
            }
            haircuts.barberCalls();
            solution.barber(cutHair);
            haircuts.barberReturns();
          }
        });
  }

  void addCustomers(int count, int visitsEach) {
    for (int i = 0; i < count; i++) {
      run.start(
          "customer",
          () -> {
            for (int visit = 0; visit < visitsEach; visit++) {
              if (visit > 0) {
                run.step();
              }
              new Visit().call();
            }
          });
    }
  }

  /**
   * Sends one customer into the empty shop. Returns whether the program then settles with that
   * haircut paused.
   */
  boolean pauseNextHaircut() {
    haircuts.pauseCutHair();
    haircuts.pauseGetHaircut();
    return startPausedHaircut();
  }

  /** The same, for the halves that are paused already. */
  boolean startPausedHaircut() {
    addCustomers(1, 1);
    run.settle();
    boolean staged =
        visits.inShop() == 1 && (haircuts.cutting() || haircuts.customersInChair() > 0);
    if (!staged) {
      haircuts.resume();
    }
    return staged;
  }

  void pauseEitherHalf() {
    if (run.choose(2) == 0) {
      haircuts.pauseCutHair();
    } else {
      haircuts.pauseGetHaircut();
    }
  }

  void resumeHaircuts() {
    haircuts.resume();
  }

  /** From now on, those who are waiting must be served before any who call later. */
  void settleAndRememberTheLine() {
    run.settle();
    line = unserved;
  }

  /**
   * With one half of a haircut over, its customer may have made room for one more. For two there is
   * none.
   */
  void expectSomebodyTurnedAway() {
    run.settle();
    int waiting = visits.inShop() - 1;
    if (waiting > chairs + 1) {
      run.fail(
          SEATING,
          "While one half of a haircut is still running, "
              + waiting
              + " more customers wait in a shop with "
              + count(chairs, "chair")
              + ". Those who find no chair must be turned away without waiting.");
    }
  }

  /**
   * Of the {@code crowd} who came during the paused haircut, exactly as many as there are chairs
   * must wait.
   */
  void expectFullWaitingRoom(int crowd) {
    run.settle();
    int waiting = visits.inShop() - 1;
    if (waiting != chairs) {
      run.fail(
          SEATING,
          "During a haircut, "
              + crowd
              + " more customers come to a waiting room with "
              + count(chairs, "chair")
              + ". Exactly "
              + chairs
              + " should wait and the rest leave at once, but "
              + count(waiting, "customer")
              + (waiting > 1 ? " wait." : " waits."));
    }
  }

  /**
   * Once the program has settled, every customer must have left, and the barber must be done with
   * them.
   */
  void expectEmpty() {
    run.settle();
    if (haircuts.barberOverdue() || (visits.inShop() > 0 && !haircuts.barberWastedCalls())) {
      run.finish();
    }
    if (visits.inShop() == 0) {
      haircuts.expectNoLoneHalf();
    }
  }

  /** The barber may be left waiting for a customer. If not, every call has returned. */
  void close() {
    expectEmpty();
    if (visits.inShop() == 0 && !haircuts.barberInCall()) {
      run.finish();
    }
  }

  private Picture picture() {
    int inChair = haircuts.customersInChair();
    int waiting = Integer.bitCount(unserved);
    Tone barber =
        haircuts.cutting() ? Tone.ACTIVE : haircuts.barberInCall() ? Tone.WAITING : Tone.IDLE;
    return Picture.of(
        Pictures.row(
            "waiting",
            circles(waiting, "C", Tone.WAITING),
            Pictures.copies(chairs - waiting, new Item(Figure.BOX, "", "", Tone.EMPTY))),
        Pictures.row(
            "haircut",
            circles(1, "B", barber),
            circles(inChair, "C", inChair > 1 ? Tone.WRONG : Tone.ACTIVE)),
        Pictures.row("served", circles(haircuts.finished(), "C", Tone.IDLE)),
        Pictures.row("turned away", circles(visits.turnedAway(), "C", Tone.IDLE)));
  }

  /** One call of customer, which begins when this object is made. */
  private final class Visit {
    private final int number = visits.arrive();

    /** The visits that were waiting before this one began. */
    private final int ahead = line;

    private boolean began;
    private boolean ended;
    private boolean returned;

    void call() {
      haircuts.customerCalls();
      unserved |= 1 << number;
      boolean served = solution.customer(run.callback(this::getHaircut));
      returned = true;
      unserved &= ~(1 << number);
      visits.leave(number, served || began);
      if (served) {
        leaveServed();
      } else {
        leaveTurnedAway();
      }
    }

    private void leaveServed() {
      run.note("leaves, served");
      if (!ended) {
        run.fail(
            HAIRCUTS,
            "A customer returns true before its own getHaircut has " + (began ? "ended." : "run."));
      }
      haircuts.customerReturnsServed();
    }

    private void leaveTurnedAway() {
      run.note("is turned away");
      if (began) {
        run.fail(HAIRCUTS, "A customer returns false after a haircut.");
        return;
      }
      int crowd = visits.thinnestCrowdAtARefusal();
      if (crowd < chairs) {
        run.fail(
            SEATING,
            "A customer was turned away from a waiting room with "
                + count(chairs, "chair")
                + ", although "
                + (crowd == 0 ? "" : "at most ")
                + count(crowd, "other customer")
                + " who "
                + (crowd > 1 ? "get served were" : "gets served was")
                + " in the shop during that call.");
      }
    }

    private void getHaircut() {
      if (began || returned) {
        run.fail(
            HAIRCUTS,
            "The getHaircut of one customer runs "
                + (began ? "a second time." : "after its call has returned."));
      }
      began = true;
      unserved &= ~(1 << number);
      if ((ahead & unserved) != 0) {
        run.fail(
            IN_ORDER, "A customer is served ahead of one who was already waiting when it came in.");
      }
      haircuts.getHaircut();
      ended = true;
    }
  }
}
