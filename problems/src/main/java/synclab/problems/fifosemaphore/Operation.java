package synclab.problems.fifosemaphore;

import java.util.Arrays;

/** One call of the semaphore. */
enum Operation {
  ACQUIRE("acquire()"),
  RELEASE("release()"),
  TRY_ACQUIRE("tryAcquire()");

  private final String call;

  Operation(String call) {
    this.call = call;
  }

  Operation[] times(int count) {
    Operation[] calls = new Operation[count];
    Arrays.fill(calls, this);
    return calls;
  }

  @Override
  public String toString() {
    return call;
  }
}
