package synclab.benchmarks.peers;

import java.util.concurrent.locks.ReentrantLock;

/** Scenario code under one lock, which no thread holds while it is inside the solution. */
final class LockedBooks implements Books {
  private final ReentrantLock lock = new ReentrantLock();

  @Override
  public void enter() {
    lock.lock();
  }

  @Override
  public void leave() {
    if (lock.isHeldByCurrentThread()) {
      lock.unlock();
    }
  }

  @Override
  @SuppressWarnings("ThreadPriorityCheck") // A stress test wants other threads to cut in here.
  public void step() {
    leave();
    Thread.yield();
    enter();
  }
}
