package synclab.problems.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Tone;

/**
 * The test for starvation. A rival is paused inside, and the victim calls and waits. Then, {@value
 * #HANDOVERS} times over, a new rival calls, the program settles, and the oldest rival inside is
 * let go. The victim must get in by the end.
 *
 * <p>Stage it in a {@link Scenario#someSchedule} scenario: starvation is a fault of a policy, not
 * of an unlucky schedule.
 */
public final class Relay {
  /** How many rivals call after the victim. */
  public static final int HANDOVERS = 16;

  /**
   * One thread in the relay.
   *
   * @param name its name in the trace
   * @param call calls the solution, which runs the given callback while the thread is inside
   */
  public record Party(String name, Consumer<Runnable> call) {}

  private final Run<?> run;
  private final Party victim;
  private final List<Rival> rivals = new ArrayList<>();

  /** The rivals who are paused inside, oldest first. */
  private final List<Rival> inside = new ArrayList<>();

  private int calls;
  private int overtakers;
  private boolean victimCalled;
  private boolean victimGotIn;
  private boolean over;

  /**
   * A relay in which {@code rivals} take turns to call; each calls again only after it has
   * returned.
   */
  public Relay(Run<?> run, Party victim, List<Party> rivals) {
    this.run = run;
    this.victim = victim;
    for (Party party : rivals) {
      this.rivals.add(new Rival(party));
    }
  }

  /**
   * Runs the relay and then lets everybody finish. If the victim stayed outside, {@code rule} is
   * broken.
   */
  public void stage(Rule rule) {
    run.show(this::picture);
    callNextRival();
    run.settle();
    run.startNamed(victim.name(), this::beVictim);
    run.settle();
    for (int i = 0; i < HANDOVERS && !victimGotIn; i++) {
      callNextRival();
      run.settle();
      if (!inside.isEmpty()) {
        inside.remove(0).mayLeave = true;
      }
    }
    run.settle();
    if (!victimGotIn) {
      run.fail(
          rule,
          inside.isEmpty()
              ? "Nobody is inside, and still " + victim.name() + " does not get in."
              : "Starvation: "
                  + victim.name()
                  + " is still waiting after "
                  + overtakers
                  + " rivals who called later have gone in first.");
    }
    over = true;
    run.finish();
  }

  private void callNextRival() {
    Rival rival = rivals.get(calls++ % rivals.size());
    if (rival.asked++ == 0) {
      run.startNamed(rival.party.name(), rival::act);
    }
  }

  private void beVictim() {
    victimCalled = true;
    victim
        .call()
        .accept(
            run.callback(
                () -> {
                  victimGotIn = true;
                  run.note("gets in");
                }));
    victimGotIn = true;
  }

  private Picture picture() {
    List<Item> in = new ArrayList<>();
    List<Item> out = new ArrayList<>();
    if (victimCalled && !victimGotIn) {
      out.add(new Item(Figure.CIRCLE, "V", victim.name(), Tone.WAITING));
    }
    for (Rival rival : rivals) {
      if (rival.entered) {
        in.add(new Item(Figure.CIRCLE, "R", rival.party.name(), Tone.ACTIVE));
      } else if (rival.waiting) {
        out.add(new Item(Figure.CIRCLE, "R", rival.party.name(), Tone.WAITING));
      }
    }
    return Picture.of(Pictures.row("waiting", out), Pictures.row("inside", in));
  }

  private final class Rival {
    final Party party;
    int asked;
    boolean waiting;
    boolean entered;
    boolean mayLeave;

    Rival(Party party) {
      this.party = party;
    }

    void act() {
      for (int made = 0; made < asked; made++) {
        boolean afterVictim = victimCalled;
        waiting = true;
        party.call().accept(run.callback(() -> stay(afterVictim)));
        waiting = false;
        if (rivals.size() <= HANDOVERS) {
          int served = made + 1;
          run.waitUntil(() -> over || asked > served);
        }
      }
    }

    private void stay(boolean afterVictim) {
      waiting = false;
      entered = true;
      mayLeave = false;
      inside.add(this);
      if (afterVictim) {
        overtakers++;
      }
      run.note("gets in");
      run.waitUntil(() -> mayLeave || over);
      entered = false;
      run.note("leaves");
    }
  }
}
