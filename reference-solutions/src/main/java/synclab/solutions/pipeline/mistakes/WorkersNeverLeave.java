package synclab.solutions.pipeline.mistakes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * The workers are daemons that wait for jobs for ever. The JVM can exit, but each pipeline leaves
 * its threads behind.
 *
 * <p>Breaks: no-thread-left
 */
public final class WorkersNeverLeave {
  private final int capacity;
  private final IntUnaryOperator work;
  private final IntConsumer sink;
  private final Object sinkLock = new Object();
  private final List<Thread> threads = new ArrayList<>();

  private final Queue<Integer> queued = new ArrayDeque<>();
  private final Map<Integer, Integer> replies = new HashMap<>();
  private boolean closed;
  private int busy;

  public WorkersNeverLeave(int workers, int capacity, IntUnaryOperator work, IntConsumer sink) {
    this.capacity = capacity;
    this.work = work;
    this.sink = sink;
    for (int i = 0; i < workers; i++) {
      threads.add(new Thread(this::serve));
    }
    for (Thread thread : threads) {
      thread.setDaemon(true);
      thread.start();
    }
  }

  public synchronized boolean submit(int job) throws InterruptedException {
    while (queued.size() == capacity && !closed) {
      wait();
    }
    if (closed) {
      return false;
    }
    queued.add(job);
    notifyAll();
    return true;
  }

  public synchronized Integer awaitReply(int job) throws InterruptedException {
    while (!replies.containsKey(job)) {
      wait();
    }
    return replies.remove(job);
  }

  public void shutdown() throws InterruptedException {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    awaitIdle();
  }

  public void cancel() throws InterruptedException {
    synchronized (this) {
      closed = true;
      while (!queued.isEmpty()) {
        replies.put(queued.remove(), null);
      }
      notifyAll();
    }
    awaitIdle();
  }

  private synchronized void awaitIdle() throws InterruptedException {
    while (busy > 0 || !queued.isEmpty()) {
      wait();
    }
  }

  private void serve() {
    try {
      for (Integer job = nextJob(); job != null; job = nextJob()) {
        int result = work.applyAsInt(job);
        synchronized (sinkLock) {
          sink.accept(result);
        }
        reply(job, result);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized Integer nextJob() throws InterruptedException {
    while (queued.isEmpty()) {
      wait();
    }
    busy++;
    notifyAll();
    return queued.poll();
  }

  private synchronized void reply(int job, int result) {
    busy--;
    replies.put(job, result);
    notifyAll();
  }
}
