package synclab.harness.model.lang;

import synclab.harness.kernel.Sync;

/**
 * The monitor methods of {@link Object}. Their names differ, as no class can declare them again.
 */
public final class ObjectCalls {
  private ObjectCalls() {}

  public static void wait$(Object object) throws InterruptedException {
    Sync.monitorWait(object, 0);
  }

  public static void wait$(Object object, long millis) throws InterruptedException {
    wait$(object, millis, 0);
  }

  public static void wait$(Object object, long millis, int nanos) throws InterruptedException {
    Sync.monitorWait(object, ThreadModel.toNanos(millis, nanos));
  }

  public static void notify$(Object object) {
    Sync.monitorNotify(object);
  }

  public static void notifyAll$(Object object) {
    Sync.monitorNotifyAll(object);
  }
}
