package bridge;

import synclab.harness.problem.Actor;
import synclab.harness.problem.Run;

/** The books: how many cars are on the bridge. */
final class Road {
  private final Run<Bridge> run;
  private final Bridge bridge;
  private final int[] driving = new int[2];

  Road(Run<Bridge> run) {
    this.run = run;
    this.bridge = run.create();
  }

  Actor startCar(boolean north, Runnable onTheBridge) {
    return run.start(north ? "northbound car" : "southbound car", () -> cross(north, onTheBridge));
  }

  private void cross(boolean north, Runnable onTheBridge) {
    int[] drives = {0};
    Runnable drive =
        () -> {
          drive(north ? 0 : 1, onTheBridge);
          drives[0]++;
        };
    bridge.cross(north, run.callback(drive));
    if (drives[0] != 1) {
      run.fail(BridgeProblem.ONE_WAY, "A call returned after " + drives[0] + " drives.");
    }
  }

  private void drive(int way, Runnable onTheBridge) {
    run.note("drives onto the bridge");
    if (driving[1 - way] > 0) {
      run.fail(BridgeProblem.ONE_WAY, "Two cars meet head-on.");
    }
    driving[way]++;
    onTheBridge.run();
    driving[way]--;
    run.note("leaves the bridge");
    run.worked();
  }
}
