package synclab.problems.mutex;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import synclab.harness.problem.Features;
import synclab.harness.problem.Gate;
import synclab.harness.problem.Run;
import synclab.harness.problem.Use;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Tone;
import synclab.problems.mutex.MutexProblem.Calls;
import synclab.problems.shared.Pictures;

/** The critical section that the lock guards, and who is in it. */
final class Section {
  private static final int RIVAL_VISITS = 3;

  private final Run<Calls> run;
  private final Calls mutex;
  private int inside;
  private boolean waiterOutside;
  private transient int calling;

  Section(Run<Calls> run, Features features, int threads) {
    this.run = run;
    run.forbid(MutexProblem.ATOMICS_ONLY, Section::isReadyMade);
    run.show(this::picture);
    mutex = features.hasConstructor(0) ? run.create() : run.create(threads);
  }

  void enter() {
    calling++;
    mutex.lock();
    calling--;
    run.note("enters the critical section");
    if (++inside > 1) {
      run.fail(
          MutexProblem.EXCLUSION,
          "Two threads hold the lock: "
              + run.me()
              + " got it before the holder had called unlock.");
    }
  }

  void leave() {
    inside--;
    run.note("leaves the critical section");
    mutex.unlock();
  }

  void visitPatiently() {
    enter();
    waiterOutside = false;
    run.step();
    leave();
  }

  void startCountingTurns(boolean waiterWaits) {
    waiterOutside = waiterWaits;
  }

  void keepComingBack(Gate gate) {
    int turns = 0;
    for (int visit = 0; visit < RIVAL_VISITS; visit++) {
      enter();
      if (waiterOutside && ++turns > 1) {
        run.fail(
            MutexProblem.BOUNDED_WAITING,
            "The waiter has been waiting all along, and "
                + run.me()
                + " has taken the lock twice in that time.");
      }
      gate.pass();
      leave();
    }
  }

  private static boolean isReadyMade(Use use) {
    String api = use.api();
    if (api.equals("synchronized") || api.equals("wait")) {
      return true;
    }
    boolean excludesNobody =
        api.startsWith("java.util.concurrent.atomic.")
            || use.is(LockSupport.class)
            || use.is(ThreadLocalRandom.class)
            || use.is(TimeUnit.class);
    return api.startsWith("java.util.concurrent.") && !excludesNobody;
  }

  private Picture picture() {
    return Picture.of(
        Pictures.threads("in lock", calling, Tone.WAITING),
        Pictures.threads("critical section", inside, inside > 1 ? Tone.WRONG : Tone.ACTIVE));
  }
}
