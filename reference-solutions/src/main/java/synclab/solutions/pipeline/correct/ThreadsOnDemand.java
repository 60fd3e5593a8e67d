package synclab.solutions.pipeline.correct;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * No standing workers: a thread is started when a job finds a free place, and ends when no job is
 * left for it. So there is nothing to wake at the end. Each reply is a future.
 */
public final class ThreadsOnDemand {
  private final int workers;
  private final int capacity;
  private final IntUnaryOperator work;
  private final IntConsumer sink;
  private final Object sinkLock = new Object();
  private final Map<Integer, CompletableFuture<Integer>> replies = new ConcurrentHashMap<>();
  private final Lock lock = new ReentrantLock();
  private final Condition notFull = lock.newCondition();
  private final Condition idle = lock.newCondition();

  // All guarded by lock. Jobs are queued only while busy == workers.
  private final Queue<Integer> queued = new ArrayDeque<>();
  private int busy;
  private boolean closed;

  public ThreadsOnDemand(int workers, int capacity, IntUnaryOperator work, IntConsumer sink) {
    this.workers = workers;
    this.capacity = capacity;
    this.work = work;
    this.sink = sink;
  }

  public boolean submit(int job) throws InterruptedException {
    lock.lock();
    try {
      while (queued.size() == capacity && !closed) {
        notFull.await();
      }
      if (closed) {
        return false;
      }
      replies.put(job, new CompletableFuture<>());
      if (busy < workers) {
        busy++;
        new Thread(() -> serve(job)).start();
      } else {
        queued.add(job);
      }
      return true;
    } finally {
      lock.unlock();
    }
  }

  public Integer awaitReply(int job) {
    return replies.get(job).join();
  }

  public void shutdown() throws InterruptedException {
    lock.lock();
    try {
      closeAndAwaitIdle();
    } finally {
      lock.unlock();
    }
  }

  public void cancel() throws InterruptedException {
    lock.lock();
    try {
      while (!queued.isEmpty()) {
        replies.get(queued.remove()).complete(null);
      }
      closeAndAwaitIdle();
    } finally {
      lock.unlock();
    }
  }

  private void closeAndAwaitIdle() throws InterruptedException {
    closed = true;
    notFull.signalAll();
    while (busy > 0) {
      idle.await();
    }
  }

  private void serve(int first) {
    for (Integer job = first; job != null; job = nextJob()) {
      int result = work.applyAsInt(job);
      synchronized (sinkLock) {
        sink.accept(result);
      }
      replies.get(job).complete(result);
    }
  }

  private Integer nextJob() {
    lock.lock();
    try {
      Integer job = queued.poll();
      if (job == null && --busy == 0) {
        idle.signalAll();
      }
      notFull.signalAll();
      return job;
    } finally {
      lock.unlock();
    }
  }
}
