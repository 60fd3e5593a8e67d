package synclab.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import synclab.harness.CarrierKind;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.explore.Explorer;
import synclab.harness.result.EngineResult;
import synclab.problems.h2o.H2OProblem;

/**
 * A child of {@link SpeedBenchmark}. Arguments: parcel, a carrier or {@code LINCHECK}, and the
 * seconds of warm-up. It answers with the rate of each round, and not at all if the search ends
 * before that.
 */
final class SpeedMain {
  private static final int AMPLE_BUDGET_PERCENT = Integer.MAX_VALUE;

  private final Rounds rounds;
  private long schedules;

  private SpeedMain(Rounds rounds) {
    this.rounds = rounds;
  }

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Parcel parcel = Parcel.read(Path.of(arguments[0]));
    SpeedMain main = new SpeedMain(new Rounds(Integer.parseInt(arguments[2])));
    if (arguments[1].equals(Tool.LINCHECK.name())) {
      Woven prototype = parcel.prototype();
      Peer.lincheck(() -> main.twoMolecules(prototype));
    } else {
      main.explore(parcel, CarrierKind.valueOf(arguments[1]));
    }
    System.exit(1);
  }

  private void explore(Parcel parcel, CarrierKind carrier) throws ReflectiveOperationException {
    EngineResult result =
        new Explorer()
            .judge(
                Excerpt.sampling(H2OProblem.class.getName(), parcel.scenarios().get(0)),
                parcel.solution(),
                Settings.defaults()
                    .withCores(1)
                    .withCarrier(carrier)
                    .withBudgetPercent(AMPLE_BUDGET_PERCENT),
                new Progress() {
                  @Override
                  public void advanced(String scenario, long runs) {
                    reached(runs);
                  }
                });
    System.out.println("The search ended early: " + result.halt());
  }

  private void twoMolecules(Woven prototype) {
    Books books = new IgnoredBooks();
    Woven adapter = prototype.another(books);
    adapter.construct(new Object[0]);
    H2OProblem.Calls water = (H2OProblem.Calls) adapter;
    Runnable bond = () -> {};
    Runnable hydrogen = () -> water.hydrogen(bond);
    Runnable oxygen = () -> water.oxygen(bond);
    Thread[] atoms = new Thread[6];
    for (int i = 0; i < atoms.length; i++) {
      atoms[i] = new Thread(i < 4 ? hydrogen : oxygen);
      atoms[i].start();
    }
    try {
      for (Thread atom : atoms) {
        atom.join();
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    books.enter();
    reached(++schedules);
    books.leave();
  }

  private void reached(long total) {
    if (rounds.over(total)) {
      Child.answer(rounds.rates().stream().map(String::valueOf).collect(Collectors.joining(" ")));
      Runtime.getRuntime().halt(0);
    }
  }
}
