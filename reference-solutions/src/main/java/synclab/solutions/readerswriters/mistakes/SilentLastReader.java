package synclab.solutions.readerswriters.mistakes;

/**
 * The last reader leaves without telling anyone, so a writer that waits for the readers sleeps
 * beside an empty room. Notify after every change that a waiter may be waiting for.
 *
 * <p>Breaks: progress
 */
public final class SilentLastReader {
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
