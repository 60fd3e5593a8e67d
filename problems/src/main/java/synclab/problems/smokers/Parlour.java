package synclab.problems.smokers;

import static synclab.problems.smokers.SmokersProblem.RIGHT_SMOKER;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Tone;
import synclab.problems.shared.Pictures;

/** Plays the agent and the smokers, and keeps the books on the round. */
final class Parlour {
  /** In place of a smoker's number: no smoker in particular. */
  static final int ANYBODY = -1;

  private static final int AGENT = 3;
  private static final List<String> NAMES = List.of("smoker 0", "smoker 1", "smoker 2");

  private final Run<SmokersProblem.Calls> run;
  private final SmokersProblem.Calls solution;
  private final int rounds;
  private int round;

  /** A bit for each ingredient whose put has begun in this round. */
  private int table;

  private boolean rollBegan;
  private boolean rollEnded;
  private boolean agentDone;

  /** How many calls of smoke have rolled and not yet returned. */
  private int leaving;

  /** Whether a smoker has used up its calls. The agent may then wait in vain. */
  private boolean smokerGone;

  /** For the picture and the report of a hang: what each smoker does. */
  private final transient Tone[] smokers = {Tone.IDLE, Tone.IDLE, Tone.IDLE};

  /**
   * For the report of a hang: the three smokers and the agent, and whether the agent is in a call.
   */
  private final transient Actor[] actors = new Actor[AGENT + 1];

  private transient boolean putting;

  Parlour(Run<SmokersProblem.Calls> run, int rounds) {
    this.run = run;
    this.rounds = rounds;
    this.solution = run.create();
    run.show(this::picture);
  }

  /** Starts the agent, who picks {@code favourite} in every round. */
  Actor addAgent(int favourite) {
    return run.startNamed(
        "the agent",
        () -> {
          actors[AGENT] = run.me();
          while (round < rounds) {
            int picked = favourite == ANYBODY ? run.choose(3) : favourite;
            int first = (picked + 1 + run.choose(2)) % 3;
            round++;
            table = 0;
            rollBegan = false;
            rollEnded = false;
            put(first);
            run.step();
            put(3 - picked - first);
            run.waitUntil(() -> rollEnded);
          }
          agentDone = true;
        });
  }

  /** Starts smokers who call once more than they can be picked, so that a roll too many shows. */
  void addSmokersExcept(int absent) {
    for (int has = 0; has < 3; has++) {
      if (has != absent) {
        addSmoker(has, rounds + 1);
      }
    }
  }

  Actor addSmoker(int has, int calls) {
    return run.startNamed(
        NAMES.get(has),
        () -> {
          actors[has] = run.me();
          for (int call = 0; call < calls; call++) {
            new Smoke(has).call();
          }
          smokerGone = true;
        });
  }

  /**
   * Once the program has settled, every round must be over, and every smoker who has rolled must
   * have returned.
   */
  void close() {
    run.settle();
    if (leaving > 0 || (!agentDone && !smokerGone)) {
      run.finish(List.of(actors[overdue()]));
    }
  }

  /** Whose call should have returned. The other smokers wait rightly. */
  private int overdue() {
    for (int has = 0; has < 3; has++) {
      if (smokers[has] == Tone.ACTIVE || smokers[has] == Tone.WRONG) {
        return has;
      }
    }
    return putting ? AGENT : Integer.numberOfTrailingZeros(~table);
  }

  private void put(int ingredient) {
    table |= 1 << ingredient;
    run.note("puts ingredient {} on the table", ingredient);
    putting = true;
    solution.put(ingredient);
    putting = false;
  }

  private Picture picture() {
    List<Item> ingredients = new ArrayList<>();
    List<Item> people = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      boolean there = !rollBegan && (table & 1 << i) != 0;
      ingredients.add(
          new Item(
              Figure.BOX, there ? Integer.toString(i) : "", "", there ? Tone.ACTIVE : Tone.EMPTY));
      people.add(new Item(Figure.CIRCLE, Integer.toString(i), "has " + i, smokers[i]));
    }
    return Picture.of(Pictures.row("table", ingredients), Pictures.row("smokers", people));
  }

  private final class Smoke {
    private final int has;
    private boolean rolled;
    private boolean returned;

    Smoke(int has) {
      this.has = has;
    }

    void call() {
      smokers[has] = Tone.WAITING;
      solution.smoke(has, run.callback(this::roll));
      smokers[has] = Tone.IDLE;
      returned = true;
      if (rolled) {
        leaving--;
        run.worked();
      } else {
        run.fail(
            RIGHT_SMOKER, "Smoker " + has + " returns from smoke before its own roll has ended.");
      }
    }

    private void roll() {
      String objection = objection();
      if (!returned) {
        smokers[has] = objection == null ? Tone.ACTIVE : Tone.WRONG;
      }
      run.note("starts the roll of smoker {}", has);
      if (objection != null) {
        run.fail(RIGHT_SMOKER, "Smoker " + has + " rolls " + objection);
      }
      rollBegan = true;
      run.step();
      rollEnded = true;
      if (!rolled && !returned) {
        leaving++;
      }
      rolled = true;
      run.note("ends the roll");
    }

    private @Nullable String objection() {
      if (table == 0) {
        return "before the agent has put anything on the table.";
      } else if (Integer.bitCount(table) == 1) {
        return "when only one ingredient of round " + round + " is on the table.";
      } else if (rollBegan) {
        return "although round " + round + " has had its roll already.";
      } else if ((table & 1 << has) != 0) {
        return "although the ingredients of round "
            + round
            + " are for smoker "
            + Integer.numberOfTrailingZeros(~table)
            + ".";
      }
      return null;
    }
  }
}
