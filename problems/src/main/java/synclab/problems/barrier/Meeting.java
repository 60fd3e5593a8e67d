package synclab.problems.barrier;

import static synclab.problems.shared.Pictures.circles;

import java.util.ArrayList;
import java.util.List;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Group;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Tone;
import synclab.problems.shared.Pictures;

/** Sends threads through a barrier, and counts the calls of each round. */
final class Meeting {
  private final Run<BarrierProblem.Calls> run;
  private final BarrierProblem.Calls solution;
  private final int parties;

  /** For each round, how many calls have begun. */
  private final int[] begun;

  private final int[] returned;

  /** How many calls of the first round were waiting when the program last settled. */
  private int waiting;

  Meeting(Run<BarrierProblem.Calls> run, int parties, int rounds) {
    this.run = run;
    this.parties = parties;
    this.begun = new int[rounds];
    this.returned = new int[rounds];
    run.note("builds a barrier with parties = {}", parties);
    this.solution = run.create(parties);
    run.show(this::picture);
  }

  void addParty() {
    run.start(
        "thread",
        () -> {
          for (int round = 0; round < begun.length; round++) {
            if (round > 0) {
              run.step();
            }
            call(round);
          }
        });
  }

  void settle() {
    run.settle();
    waiting = begun[0] - returned[0];
  }

  private void call(int round) {
    begun[round]++;
    run.note("arrives in round {}", round + 1);
    solution.await();
    returned[round]++;
    run.note("leaves round {}", round + 1);
    if (begun[round] < parties) {
      run.fail(
          BarrierProblem.TOGETHER,
          "A thread leaves round "
              + (round + 1)
              + " when only "
              + begun[round]
              + " of the "
              + parties
              + " parties "
              + (begun[round] == 1 ? "has" : "have")
              + " arrived in it.");
    }
    if (begun[0] - returned[0] < waiting) {
      run.worked();
    }
  }

  private Picture picture() {
    List<Group> rounds = new ArrayList<>();
    for (int round = 0; round < begun.length; round++) {
      boolean over = returned[round] == parties && round + 1 < begun.length;
      if (!over && (round == 0 || returned[round - 1] > 0)) {
        List<Item> places =
            new ArrayList<>(
                circles(returned[round], "out", begun[round] < parties ? Tone.WRONG : Tone.IDLE));
        places.addAll(circles(begun[round] - returned[round], "in", Tone.WAITING));
        rounds.add(
            Pictures.row(
                "round " + (round + 1), places, circles(parties - begun[round], "", Tone.EMPTY)));
      }
    }
    return new Picture(rounds);
  }
}
