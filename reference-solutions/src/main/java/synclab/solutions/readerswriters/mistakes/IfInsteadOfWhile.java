package synclab.solutions.readerswriters.mistakes;

/**
 * A woken writer enters without looking again, although the wake-up may have been meant for another
 * ticket. A wake-up can also be spurious. Wait in a {@code while} loop.
 *
 * <p>Breaks: exclusion
 */
public final class IfInsteadOfWhile {
  private long nextTicket;
  private long nowServing;
  private int readers;
  private boolean writing;

  public void read(Runnable section) throws InterruptedException {
    startReading();
    section.run();
    stopReading();
  }

  public void write(Runnable section) throws InterruptedException {
    startWriting();
    section.run();
    stopWriting();
  }

  private synchronized void startReading() throws InterruptedException {
    long ticket = nextTicket++;
    while (ticket != nowServing || writing) {
      wait();
    }
    readers++;
    nowServing++;
    notifyAll();
  }

  private synchronized void stopReading() {
    readers--;
    if (readers == 0) {
      notifyAll();
    }
  }

  private synchronized void startWriting() throws InterruptedException {
    long ticket = nextTicket++;
    if (ticket != nowServing || writing || readers > 0) {
      wait();
    }
    writing = true;
    nowServing++;
  }

  private synchronized void stopWriting() {
    writing = false;
    notifyAll();
  }
}
