package synclab.solutions.readerswriters.correct;

/**
 * Readers and writers take tickets and enter in that order. Readers with tickets in a row share.
 *
 * <p>Invariant: {@code writing} implies {@code readers == 0}, and nobody enters before an earlier
 * ticket has.
 *
 * <p>Style: monitor
 */
public final class TicketMonitor {
  // All guarded by this.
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
    notifyAll(); // the next ticket may be a reader's too
  }

  private synchronized void stopReading() {
    readers--;
    if (readers == 0) {
      notifyAll();
    }
  }

  private synchronized void startWriting() throws InterruptedException {
    long ticket = nextTicket++;
    while (ticket != nowServing || writing || readers > 0) {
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
