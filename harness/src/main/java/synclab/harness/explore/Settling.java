package synclab.harness.explore;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import synclab.harness.kernel.Choice;
import synclab.harness.kernel.Chooser;
import synclab.harness.kernel.Execution;
import synclab.harness.kernel.IntList;
import synclab.harness.kernel.Machine;
import synclab.harness.kernel.Site;
import synclab.harness.kernel.Strand;
import synclab.harness.problem.Scenario;

/**
 * Checks a claim that a program has settled although strands still move. A sampled run makes it
 * after a short wait; no finding rests on one until a long fair run from that point has shown
 * nothing happen.
 */
final class Settling {
  /** Steps of the long run, and of the short one that serves while shrinking. */
  static final int SURE = 20_000;

  static final int LIKELY = 300;

  /** A loop with no synchronization in it is endless after this many iterations. */
  private static final int ENDLESS_ITERATIONS = 200_000_000;

  private final Machine machine;
  private final Set<Site> endlessLoops;

  /** Steps that the checks have taken. A long loop counts the same, whoever checked it first. */
  long work;

  /** {@code endlessLoops} holds the loops that have run for that long once, to spare the time. */
  Settling(Machine machine, Set<Site> endlessLoops) {
    this.machine = machine;
    this.endlessLoops = endlessLoops;
  }

  /** How many steps without progress make a first claim. */
  static int patience(Execution execution) {
    return 60 + 16 * execution.strandCount();
  }

  /** Any strand that can move, or else the settling; half of the time, the one that moved last. */
  static int fairChoice(IntList options, int last, int randomBits) {
    int count = 0;
    for (int i = 0; i < options.size(); i++) {
      int option = options.get(i);
      if (Choice.isFair(option)) {
        if (Choice.value(option) == last && (randomBits & 1) == 0) {
          return option;
        }
        count++;
      }
    }
    int wanted = (randomBits >>> 1) % count;
    for (int i = 0; ; i++) {
      if (Choice.isFair(options.get(i)) && wanted-- == 0) {
        return options.get(i);
      }
    }
  }

  /** Whether every claim in the schedule stands up to this many further steps. */
  boolean confirms(Scenario<?> scenario, Schedule schedule, int steps) {
    for (int position = 0; position < schedule.choices.length; position++) {
      if (schedule.choices[position] == Schedule.CLAIM) {
        Trial trial = new Trial(Arrays.copyOf(schedule.choices, position), steps);
        machine.run(scenario, schedule.terms, trial);
        work += position + Math.min(trial.loops.isEmpty() ? steps : LIKELY, trial.taken);
        if (!trial.quietToTheEnd) {
          return false;
        }
      }
    }
    return true;
  }

  private final class Trial implements Chooser {
    private static final int BURST = 64;

    private final Scripted prefix;
    private final int steps;
    private final SplittableRandom random = new SplittableRandom(0);
    private final IntList options = new IntList();
    private final Set<Site> loops = Collections.newSetFromMap(new IdentityHashMap<>());
    private int taken;
    private int lastQuiet = -1;

    /** The strands that could move at the claim, and where they stood, until each is back there. */
    private final Map<Strand, List<Site>> spinners = new HashMap<>();

    private boolean quietToTheEnd;

    Trial(int[] prefix, int steps) {
      this.prefix = new Scripted(prefix);
      this.steps = steps;
    }

    @Override
    public int next(Execution execution) {
      if (prefix.hasMore()) {
        return prefix.next(execution);
      }
      if (execution.quiet() <= lastQuiet) {
        return Choice.STOP;
      }
      lastQuiet = execution.quiet();
      trackSpinners(execution);
      if (execution.longLoop() != null) {
        loops.add(execution.longLoop());
      }
      if (++taken > limit()) {
        quietToTheEnd = spinners.isEmpty();
        if (steps == SURE) {
          endlessLoops.addAll(loops);
        }
        return Choice.STOP;
      }
      execution.options(options);
      // Every other stretch leaves one strand alone, which is all that some retry loops need.
      int bits =
          taken / BURST % 2 == 1 && taken % BURST != 0 ? random.nextInt() & ~1 : random.nextInt();
      int choice = fairChoice(options, execution.current().index(), bits);
      return choice == Choice.SETTLE ? Choice.STOP : choice;
    }

    @Override
    public int pick(int bound) {
      return prefix.hasMore() ? prefix.pick(bound) : random.nextInt(bound);
    }

    /** A strand that is only on its way to a wait, or to a loop, is not spinning yet. */
    private void trackSpinners(Execution execution) {
      if (taken == 0) {
        execution.strands().stream()
            .filter(Strand::canMove)
            .forEach(strand -> spinners.put(strand, strand.studentSites()));
      } else if (spinners.containsKey(execution.current())) {
        spinners.remove(execution.current(), execution.current().studentSites());
      }
    }

    private int limit() {
      if (loops.isEmpty()) {
        return steps;
      }
      return steps == SURE && !endlessLoops.containsAll(loops)
          ? ENDLESS_ITERATIONS / Execution.LOOP_FUEL
          : LIKELY;
    }
  }
}
