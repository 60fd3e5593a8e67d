/** Breaks one-way: a woken car does not look again. */
public class WaitsOnce {
  private int cars;
  private boolean heading;

  public void cross(boolean north, Runnable drive) throws InterruptedException {
    synchronized (this) {
      if (cars > 0 && heading != north) {
        wait();
      }
      heading = north;
      cars++;
    }
    drive.run();
    synchronized (this) {
      cars--;
      notifyAll();
    }
  }
}
