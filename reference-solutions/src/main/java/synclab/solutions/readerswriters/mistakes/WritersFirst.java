package synclab.solutions.readerswriters.mistakes;

/**
 * A reader stands back whenever a writer is waiting, even one that came later. As long as writers
 * keep coming, no reader gets in. Take turns, or serve in order of arrival.
 *
 * <p>Breaks: readers-get-in
 */
public final class WritersFirst {
  private int waitingWriters;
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
    while (writing || waitingWriters > 0) {
      wait();
    }
    readers++;
  }

  private synchronized void stopReading() {
    readers--;
    if (readers == 0) {
      notifyAll();
    }
  }

  private synchronized void startWriting() throws InterruptedException {
    waitingWriters++;
    while (writing || readers > 0) {
      wait();
    }
    writing = true;
    waitingWriters--;
  }

  private synchronized void stopWriting() {
    writing = false;
    notifyAll();
  }
}
