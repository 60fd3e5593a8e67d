import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * The writer must catch each reader between two sections, which only a malicious scheduler
 * prevents.
 *
 * <p>Advisory: no-busy-wait
 */
public final class Flags {
  private final AtomicIntegerArray inside;

  public Flags(int readers) {
    inside = new AtomicIntegerArray(readers);
  }

  public void readLock(int reader) {
    inside.set(reader, 1);
  }

  public void readUnlock(int reader) {
    inside.set(reader, 0);
  }

  public void synchronize() throws InterruptedException {
    for (int reader = 0; reader < inside.length(); reader++) {
      while (inside.get(reader) == 1) {
        Thread.sleep(1);
      }
    }
  }
}
