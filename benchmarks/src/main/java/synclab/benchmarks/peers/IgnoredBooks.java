package synclab.benchmarks.peers;

import org.jetbrains.lincheck.util.AnalysisSectionsKt;

/**
 * Scenario code in Lincheck's ignored sections. Lincheck switches no thread there, so it spends its
 * schedules on the solution alone.
 */
final class IgnoredBooks implements Books {
  private volatile boolean switchPoint;

  @Override
  public void enter() {
    AnalysisSectionsKt.enterIgnoredSection();
  }

  @Override
  public void leave() {
    AnalysisSectionsKt.leaveIgnoredSection();
  }

  @Override
  public void step() {
    leave();
    touch();
    enter();
  }

  private boolean touch() {
    return switchPoint;
  }
}
