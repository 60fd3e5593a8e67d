/** Breaks convoy: the bridge takes one car at a time. */
public class OneAtATime {
  public synchronized void cross(boolean north, Runnable drive) {
    drive.run();
  }
}
