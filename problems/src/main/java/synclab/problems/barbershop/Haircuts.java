package synclab.problems.barbershop;

import static synclab.problems.barbershop.BarbershopProblem.HAIRCUTS;
import static synclab.problems.shared.Words.count;

import synclab.harness.problem.Run;

/**
 * Pairs the k-th {@code getHaircut} with the k-th {@code cutHair}, and holds both to the rule
 * {@code haircuts}.
 */
final class Haircuts {
  private final Run<?> run;
  private int barberCalls;
  private int barberReturns;
  private int customerCalls;
  private int served;
  private int cutsBegun;
  private int cutsEnded;
  private int getsBegun;
  private int getsEnded;
  private boolean cutsPaused;
  private boolean getsPaused;

  Haircuts(Run<?> run) {
    this.run = run;
  }

  void pauseCutHair() {
    cutsPaused = true;
  }

  void pauseGetHaircut() {
    getsPaused = true;
  }

  void resume() {
    cutsPaused = false;
    getsPaused = false;
  }

  void barberCalls() {
    barberCalls++;
  }

  void customerCalls() {
    customerCalls++;
  }

  void cutHair() {
    run.note("starts cutHair of haircut {}", ++cutsBegun);
    half("cutHair", cutsBegun, cutsPaused);
    cutsEnded++;
    run.note("ends cutHair");
  }

  void getHaircut() {
    run.note("starts getHaircut of haircut {}", ++getsBegun);
    half("getHaircut", getsBegun, getsPaused);
    getsEnded++;
    run.note("ends getHaircut");
  }

  void barberReturns() {
    if (++barberReturns > finished()) {
      run.fail(
          HAIRCUTS,
          "The barber returns from call "
              + barberReturns
              + " before "
              + unfinishedHalf(barberReturns)
              + " of haircut "
              + barberReturns
              + " has ended.");
    }
  }

  void customerReturnsServed() {
    if (++served > finished()) {
      run.fail(
          HAIRCUTS,
          "A customer returns true before "
              + unfinishedHalf(served)
              + " of haircut "
              + served
              + " has ended.");
    }
  }

  /** With the shop empty, no haircut may be left with one half. */
  void expectNoLoneHalf() {
    if (cutsBegun != getsBegun) {
      run.fail(
          HAIRCUTS,
          "Every customer has left, but the halves do not pair up: "
              + count(cutsBegun, "run")
              + " of cutHair, "
              + count(getsBegun, "run")
              + " of getHaircut.");
    }
  }

  boolean cutting() {
    return cutsBegun > cutsEnded;
  }

  int customersInChair() {
    return getsBegun - getsEnded;
  }

  boolean barberInCall() {
    return barberCalls > barberReturns;
  }

  /** Whether the barber is still in a call whose haircut is over. */
  boolean barberOverdue() {
    return barberReturns < finished();
  }

  /** Whether the barber has spent calls on no haircut. Customers may then wait in vain. */
  boolean barberWastedCalls() {
    return !barberInCall() && barberReturns > Math.max(cutsBegun, getsBegun);
  }

  int finished() {
    return Math.min(cutsEnded, getsEnded);
  }

  private void half(String name, int haircut, boolean paused) {
    if (barberCalls < haircut) {
      run.fail(
          HAIRCUTS, name + " of haircut " + haircut + " begins before the barber's call for it.");
    } else if (customerCalls < haircut) {
      run.fail(
          HAIRCUTS,
          name
              + " of haircut "
              + haircut
              + " begins when "
              + count(customerCalls, "customer")
              + (customerCalls > 1 ? " have" : " has")
              + " called.");
    } else if (finished() < haircut - 1) {
      run.fail(
          HAIRCUTS,
          name
              + " of haircut "
              + haircut
              + " begins before "
              + unfinishedHalf(haircut - 1)
              + " of haircut "
              + (haircut - 1)
              + " has ended.");
    }
    if (paused) {
      run.waitUntil(() -> !cutsPaused && !getsPaused);
    } else {
      run.step();
    }
    if (cutsBegun > 0 && getsBegun > 0) {
      run.worked();
    }
  }

  private String unfinishedHalf(int haircut) {
    return cutsEnded < haircut ? "cutHair" : "getHaircut";
  }
}
