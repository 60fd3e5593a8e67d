package synclab.harness.model.util;

import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/** {@link java.util.TimerTask}. */
public abstract class TimerTaskModel extends Managed implements Runnable {
  boolean scheduled;
  boolean over;

  protected TimerTaskModel() {}

  public boolean cancel() {
    Sync.update(this);
    Sync.describe(this, "cancels {}");
    boolean prevented = scheduled && !over;
    over = true;
    return prevented;
  }
}
