import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * A thread of its own feeds the sink, a reply may come before that, and a cancel releases waiting
 * calls only as the workers get to them.
 */
public final class PoisonPills {
  private static final int PILL = -1;

  private final BlockingQueue<Integer> jobs = new LinkedBlockingQueue<>();
  private final BlockingQueue<Integer> results = new LinkedBlockingQueue<>();
  private final Map<Integer, CompletableFuture<Integer>> replies = new ConcurrentHashMap<>();
  private final List<Thread> threads = new ArrayList<>();
  private final Semaphore room;
  private final Thread collector;
  private boolean closed;
  private volatile boolean cancelled;

  public PoisonPills(int workers, int capacity, IntUnaryOperator work, IntConsumer sink) {
    room = new Semaphore(capacity);
    for (int i = 0; i < workers; i++) {
      threads.add(drain(jobs, job -> serve(job, work)));
    }
    collector = drain(results, sink);
  }

  public boolean submit(int job) throws InterruptedException {
    room.acquire();
    synchronized (this) {
      if (closed) {
        room.release();
        return false;
      }
      replies.put(job, new CompletableFuture<>());
      return jobs.add(job);
    }
  }

  public Integer awaitReply(int job) {
    return replies.get(job).join();
  }

  public void shutdown() throws InterruptedException {
    synchronized (this) {
      closed = true;
    }
    for (int i = 0; i < threads.size(); i++) {
      jobs.add(PILL);
    }
    for (Thread thread : threads) {
      thread.join();
    }
    results.add(PILL);
    collector.join();
  }

  public void cancel() throws InterruptedException {
    cancelled = true;
    shutdown();
  }

  private void serve(int job, IntUnaryOperator work) {
    room.release();
    Integer result = cancelled ? null : work.applyAsInt(job);
    if (result != null) {
      results.add(result);
    }
    replies.get(job).complete(result);
  }

  private static Thread drain(BlockingQueue<Integer> queue, IntConsumer action) {
    Thread thread =
        new Thread(
            () -> {
              try {
                for (int item = queue.take(); item != PILL; item = queue.take()) {
                  action.accept(item);
                }
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            });
    thread.start();
    return thread;
  }
}
