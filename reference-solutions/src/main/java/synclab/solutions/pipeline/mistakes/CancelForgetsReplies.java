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
 * {@code cancel} empties the queue and tells nobody, so callers wait for ever for the replies of
 * the dropped jobs.
 *
 * <p>Breaks: cancel
 */
public final class CancelForgetsReplies {
  private final int capacity;
  private final IntUnaryOperator work;
  private final IntConsumer sink;
  private final Object sinkLock = new Object();
  private final List<Thread> threads = new ArrayList<>();

  private final Queue<Integer> queued = new ArrayDeque<>();
  private final Map<Integer, Integer> replies = new HashMap<>();
  private boolean closed;

  public CancelForgetsReplies(int workers, int capacity, IntUnaryOperator work, IntConsumer sink) {
    this.capacity = capacity;
    this.work = work;
    this.sink = sink;
    for (int i = 0; i < workers; i++) {
      threads.add(new Thread(this::serve));
    }
    for (Thread thread : threads) {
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
    joinWorkers();
  }

  public void cancel() throws InterruptedException {
    synchronized (this) {
      closed = true;
      queued.clear();
      notifyAll();
    }
    joinWorkers();
  }

  private void joinWorkers() throws InterruptedException {
    for (Thread thread : threads) {
      thread.join();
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
    while (queued.isEmpty() && !closed) {
      wait();
    }
    notifyAll();
    return queued.poll();
  }

  private synchronized void reply(int job, int result) {
    replies.put(job, result);
    notifyAll();
  }
}
