package synclab.harness.problem;

/** A thread that a scenario started. Its {@code toString} is its name, for messages only. */
public interface Actor {
  /** Whether its body has ended. */
  boolean done();

  /**
   * Lets the engine stop this actor, once, at any step inside a call, until {@link #thaw}. There
   * are also schedules in which it is not stopped; the stress engine runs only those.
   */
  void mayFreeze();

  /** Whether it is stopped now. */
  boolean frozen();

  /** Lets it go on, and withdraws {@link #mayFreeze}. */
  void thaw();
}
