package synclab.harness.stress;

import synclab.harness.problem.Actor;

/** A thread of the scenario: an actor, or the director. */
final class ActorThread extends Thread implements Actor {
  private final String label;
  private final Runnable onMayFreeze;
  private volatile boolean done;

  /** It is no daemon, so that the threads which the solution starts on it are none by default. */
  ActorThread(ThreadGroup group, String label, Runnable body, Runnable onMayFreeze) {
    super(group, body, label);
    this.label = label;
    this.onMayFreeze = onMayFreeze;
    setDaemon(false);
  }

  /** The name of any thread in a report. A solution may rename an actor, but not in reports. */
  static String label(Thread thread) {
    return thread instanceof ActorThread actor ? actor.label : "the solution's " + thread.getName();
  }

  void markDone() {
    done = true;
  }

  @Override
  public boolean done() {
    return done;
  }

  @Override
  public void mayFreeze() {
    onMayFreeze.run();
  }

  @Override
  public boolean frozen() {
    return false;
  }

  @Override
  public void thaw() {}

  @Override
  public String toString() {
    return label;
  }
}
