package synclab.harness.explore;

import java.util.Arrays;
import java.util.SplittableRandom;
import synclab.harness.kernel.Choice;
import synclab.harness.kernel.Chooser;
import synclab.harness.kernel.Execution;
import synclab.harness.kernel.IntList;

/**
 * Random schedules. Each strand has a priority and the highest one runs; the policies differ in
 * when priorities change, and take turns from run to run. While nothing happens that the scenario
 * can see, the choice turns fair, and after enough of that the program counts as settled.
 */
final class Sampler implements Chooser {
  /** Steps without progress after which a strand may be spinning. */
  private static final int FAIR_AFTER = 24;

  private static final int MAX_STEPS = 50_000;
  private static final int SPURIOUS_ODDS = 12;
  private static final int TIMEOUT_ODDS = 8;
  private static final int FREEZE_ODDS = 10;

  private enum Policy {
    /** A few preemptions, each of which sends a strand to the back: PCT. */
    FEW_PREEMPTIONS,
    /** The strand that moved draws again, so one can be left behind for long: POS. */
    REDRAW,
    /** The same, now and then. */
    STICKY,
    /** Any strand at each step. */
    UNIFORM
  }

  private static final Policy[] TURNS = {
    Policy.FEW_PREEMPTIONS,
    Policy.REDRAW,
    Policy.STICKY,
    Policy.FEW_PREEMPTIONS,
    Policy.UNIFORM,
    Policy.REDRAW
  };

  private final SplittableRandom random;
  private final IntList options = new IntList();
  private int[] priorities = new int[16];
  private int patience = 1;
  private int runs;
  private int steps;
  private int drawn;
  private int preemptionOdds;
  private boolean whimsical;
  private Policy policy = Policy.FEW_PREEMPTIONS;

  Sampler(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Prepares the next run. */
  void begin() {
    policy = TURNS[runs++ % TURNS.length];
    preemptionOdds = Math.max(2, steps / (1 + random.nextInt(4)));
    whimsical = random.nextInt(3) == 0;
    steps = 0;
    drawn = 0;
  }

  /** A program was called settled too soon: waits longer from now on. */
  void bePatient() {
    patience = Math.min(patience * 4, MAX_STEPS);
  }

  @Override
  public int next(Execution execution) {
    execution.options(options);
    if (++steps > MAX_STEPS * (long) patience) {
      return Choice.STOP;
    }
    if (execution.quiet() > (long) patience * Settling.patience(execution)) {
      return Choice.SETTLE;
    }
    if (execution.quiet() > FAIR_AFTER + execution.strandCount()) {
      return Settling.fairChoice(options, execution.current().index(), random.nextInt());
    }
    drawFor(execution.strandCount());
    int best = Choice.STOP;
    for (int i = 0; i < options.size(); i++) {
      int option = options.get(i);
      int kind = Choice.kind(option);
      if (kind == Choice.RUN) {
        if (policy == Policy.UNIFORM) {
          priorities[Choice.value(option)] = draw();
        }
        if (best == Choice.STOP
            || priorities[Choice.value(option)] > priorities[Choice.value(best)]) {
          best = option;
        }
      } else if (strikes(kind)) {
        return option;
      }
    }
    if (best == Choice.STOP) {
      return Settling.fairChoice(options, -1, random.nextInt());
    }
    reprioritise(Choice.value(best));
    return best;
  }

  @Override
  public int pick(int bound) {
    return random.nextInt(bound);
  }

  private boolean strikes(int kind) {
    return switch (kind) {
      case Choice.SPURIOUS -> whimsical && random.nextInt(SPURIOUS_ODDS) == 0;
      case Choice.TIMEOUT -> random.nextInt(whimsical ? TIMEOUT_ODDS : 8 * TIMEOUT_ODDS) == 0;
      case Choice.FREEZE -> random.nextInt(FREEZE_ODDS) == 0;
      default -> false;
    };
  }

  private void reprioritise(int strand) {
    if (policy == Policy.REDRAW || (policy == Policy.STICKY && random.nextInt(4) == 0)) {
      priorities[strand] = draw();
    } else if (policy == Policy.FEW_PREEMPTIONS && random.nextInt(preemptionOdds) == 0) {
      priorities[strand] = -steps;
    }
  }

  private void drawFor(int strands) {
    if (strands > priorities.length) {
      priorities = Arrays.copyOf(priorities, 2 * strands);
    }
    while (drawn < strands) {
      priorities[drawn++] = draw();
    }
  }

  private int draw() {
    return random.nextInt() >>> 1;
  }
}
