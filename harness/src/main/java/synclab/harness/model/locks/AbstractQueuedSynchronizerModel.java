package synclab.harness.model.locks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;
import synclab.harness.kernel.Wake;
import synclab.harness.model.concurrent.Waits;
import synclab.harness.model.lang.ThreadModel;

/**
 * {@link java.util.concurrent.locks.AbstractQueuedSynchronizer}. A newcomer tries once, and then
 * lines up. Only the head of the line tries again, and only after a release. The state is volatile,
 * and nothing else makes an edge.
 */
@SuppressWarnings("ReferenceEquality")
public abstract class AbstractQueuedSynchronizerModel extends Managed {
  private final List<Node> line = new ArrayList<>(0);
  private int state;
  private @Nullable ThreadModel owner;

  protected AbstractQueuedSynchronizerModel() {}

  protected final int getState() {
    Sync.read(this);
    Sync.describe(this, "reads the state of {}: {v}", state);
    return state;
  }

  protected final void setState(int next) {
    Sync.write(this);
    store(next);
  }

  protected final boolean compareAndSetState(int expected, int next) {
    Sync.read(this);
    if (state != expected) {
      Sync.describe(this, "fails to swap the state of {}: it is {v}", state);
      return false;
    }
    Sync.release(this);
    store(next);
    return true;
  }

  protected final void setExclusiveOwnerThread(@Nullable ThreadModel thread) {
    owner = thread;
  }

  protected final @Nullable ThreadModel getExclusiveOwnerThread() {
    return owner;
  }

  protected boolean tryAcquire(int argument) {
    throw new UnsupportedOperationException();
  }

  protected boolean tryRelease(int argument) {
    throw new UnsupportedOperationException();
  }

  protected int tryAcquireShared(int argument) {
    throw new UnsupportedOperationException();
  }

  protected boolean tryReleaseShared(int argument) {
    throw new UnsupportedOperationException();
  }

  protected boolean isHeldExclusively() {
    throw new UnsupportedOperationException();
  }

  public final void acquire(int argument) {
    Wake unused = obtain(false, argument, 0, 0);
  }

  public final void acquireInterruptibly(int argument) throws InterruptedException {
    Waits.succeeded(obtain(false, argument, Waits.UNTIMED, 0));
  }

  public final boolean tryAcquireNanos(int argument, long nanos) throws InterruptedException {
    return Waits.succeeded(obtain(false, argument, Waits.TIMED, nanos));
  }

  public final boolean release(int argument) {
    boolean released = tryRelease(argument);
    if (released) {
      wakeHead();
    }
    return released;
  }

  public final void acquireShared(int argument) {
    Wake unused = obtain(true, argument, 0, 0);
  }

  public final void acquireSharedInterruptibly(int argument) throws InterruptedException {
    Waits.succeeded(obtain(true, argument, Waits.UNTIMED, 0));
  }

  public final boolean tryAcquireSharedNanos(int argument, long nanos) throws InterruptedException {
    return Waits.succeeded(obtain(true, argument, Waits.TIMED, nanos));
  }

  public final boolean releaseShared(int argument) {
    boolean released = tryReleaseShared(argument);
    if (released) {
      wakeHead();
    }
    return released;
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  public final int getQueueLength() {
    look();
    return line.size();
  }

  public final boolean hasQueuedPredecessors() {
    look();
    return !line.isEmpty() && line.get(0).thread != ThreadModel.currentThread();
  }

  public final @Nullable ThreadModel getFirstQueuedThread() {
    look();
    return line.isEmpty() ? null : line.get(0).thread;
  }

  public final boolean isQueued(ThreadModel thread) {
    return getQueuedThreads().contains(Objects.requireNonNull(thread));
  }

  public final Collection<ThreadModel> getQueuedThreads() {
    look();
    List<ThreadModel> threads = new ArrayList<>();
    for (Node node : line) {
      threads.add(0, node.thread);
    }
    return threads;
  }

  public final boolean owns(ConditionObject condition) {
    return condition.synchronizer() == this;
  }

  public final boolean hasWaiters(ConditionObject condition) {
    return getWaitQueueLength(condition) > 0;
  }

  public final int getWaitQueueLength(ConditionObject condition) {
    if (!owns(condition)) {
      throw new IllegalArgumentException("Not owner");
    }
    requireHeld();
    return condition.waiters.size();
  }

  private void look() {
    Waits.step(this);
    Sync.describe(this, "sees {v} in line at {}", line.size());
  }

  private void store(int next) {
    state = next;
    Sync.describe(this, "sets the state of {} to {v}", next);
  }

  private void requireHeld() {
    if (!isHeldExclusively()) {
      throw new IllegalMonitorStateException();
    }
  }

  private boolean attempt(boolean shared, int argument) {
    return shared ? tryAcquireShared(argument) >= 0 : tryAcquire(argument);
  }

  private void wakeHead() {
    if (!line.isEmpty()) {
      line.get(0).woken = true;
    }
  }

  private void enqueue(Node node) {
    node.woken = line.isEmpty();
    line.add(node);
  }

  private Wake obtain(boolean shared, int argument, int flags, long nanos) {
    if (flags != 0 && Sync.self().isInterrupted()) {
      return Wake.INTERRUPTED;
    }
    if (attempt(shared, argument)) {
      return Wake.READY;
    }
    if (flags == Waits.TIMED && nanos <= 0) {
      return Wake.TIMEOUT;
    }
    Waits.step(this);
    Sync.describe(this, "lines up at {}");
    Node node = new Node(shared);
    enqueue(node);
    return awaitTurn(node, argument, flags, nanos);
  }

  private Wake awaitTurn(Node node, int argument, int flags, long nanos) {
    boolean acquired = false;
    try {
      while (!acquired) {
        Wake wake = Sync.block(this, node, flags, nanos);
        if (wake != Wake.READY) {
          return wake;
        }
        Sync.describe(this, "");
        node.woken = false;
        acquired = attempt(node.shared, argument);
      }
      return Wake.READY;
    } finally {
      boolean wasHead = line.get(0) == node;
      line.remove(node);
      if (wasHead
          && (!acquired || node.woken || (node.shared && !line.isEmpty() && line.get(0).shared))) {
        wakeHead();
      }
    }
  }

  private static final class Node extends Managed implements Wait {
    final ThreadModel thread = ThreadModel.currentThread();
    final boolean shared;
    boolean woken;

    Node(boolean shared) {
      this.shared = shared;
    }

    @Override
    public boolean ready() {
      return woken;
    }
  }

  /** A condition of a synchronizer that is used as a lock. */
  public class ConditionObject extends Managed implements Condition {
    private final List<Node> waiters = new ArrayList<>(0);

    public ConditionObject() {}

    @Override
    public final void await() throws InterruptedException {
      Waits.succeeded(waitFor(Waits.UNTIMED, 0));
    }

    @Override
    public final void awaitUninterruptibly() {
      Wake unused = waitFor(0, 0);
    }

    @Override
    public final long awaitNanos(long nanos) throws InterruptedException {
      return Waits.succeeded(waitFor(Waits.TIMED, nanos)) ? nanos : Math.min(nanos, 0);
    }

    @Override
    public final boolean await(long time, TimeUnit unit) throws InterruptedException {
      return Waits.succeeded(waitFor(Waits.TIMED, unit.toNanos(time)));
    }

    @Override
    public final boolean awaitUntil(Date deadline) throws InterruptedException {
      Objects.requireNonNull(deadline);
      return Waits.succeeded(waitFor(Waits.TIMED, TimeUnit.SECONDS.toNanos(1)));
    }

    @Override
    public final void signal() {
      requireHeld();
      if (!waiters.isEmpty()) {
        enqueue(waiters.remove(0));
      }
    }

    @Override
    public final void signalAll() {
      requireHeld();
      while (!waiters.isEmpty()) {
        enqueue(waiters.remove(0));
      }
    }

    private AbstractQueuedSynchronizerModel synchronizer() {
      return AbstractQueuedSynchronizerModel.this;
    }

    private Wake waitFor(int flags, long nanos) {
      if (flags != 0 && Sync.self().isInterrupted()) {
        return Wake.INTERRUPTED;
      }
      requireHeld();
      Node node = new Node(false);
      int held = state;
      waiters.add(node);
      if (!release(held)) {
        waiters.remove(node);
        throw new IllegalMonitorStateException();
      }
      Wake wake =
          Sync.block(
              this, Waits.unlessReady(() -> !waiters.contains(node)), flags | Sync.SPURIOUS, nanos);
      if (waiters.remove(node)) {
        enqueue(node);
      }
      Wake unused = awaitTurn(node, held, 0, 0);
      return wake == Wake.SPURIOUS ? Wake.READY : wake;
    }
  }
}
