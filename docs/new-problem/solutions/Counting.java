/** Correct. All cars on the bridge drive the way that {@code heading} says. */
public class Counting {
  private int cars;
  private boolean heading;

  public void cross(boolean north, Runnable drive) throws InterruptedException {
    synchronized (this) {
      while (cars > 0 && heading != north) {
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
