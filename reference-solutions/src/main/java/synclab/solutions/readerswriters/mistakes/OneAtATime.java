package synclab.solutions.readerswriters.mistakes;

/**
 * One lock covers every section, so readers shut each other out. Use the lock to count who is
 * inside, and run the section outside it.
 *
 * <p>Breaks: shared-reading
 */
public final class OneAtATime {
  public synchronized void read(Runnable section) {
    section.run();
  }

  public synchronized void write(Runnable section) {
    section.run();
  }
}
