package synclab.harness.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Benchmark.Ends;

/** Passes the numbers from 1 to {@code items} through one queue, and times that. */
final class Round {
  /** Keeps each consumer's count on a cache line of its own. */
  private static final int STRIDE = 16;

  private static final long LOOK_MILLIS = 50;

  private final Ends ends;
  private final Plan.Load load;
  private final int items;
  private final List<Thread> threads = new ArrayList<>();
  private final CountDownLatch ready;
  private final CountDownLatch go = new CountDownLatch(1);
  private final CountDownLatch done;
  private final AtomicLongArray taken;
  private final AtomicLong checksum = new AtomicLong();
  private final AtomicReference<@Nullable Throwable> thrown = new AtomicReference<>();

  Round(Ends ends, Plan.Load load, int items) {
    this.ends = ends;
    this.load = load;
    this.items = items;
    ready = new CountDownLatch(load.producers() + load.consumers());
    done = new CountDownLatch(load.producers() + load.consumers());
    taken = new AtomicLongArray(STRIDE * load.consumers());
  }

  /** Returns items per second. Gives up when no item has come out for {@code patience}. */
  long run(Duration patience) throws Fault, InterruptedException {
    for (int i = 0; i < load.producers(); i++) {
      int producer = i;
      start(() -> produce(producer));
    }
    for (int i = 0; i < load.consumers(); i++) {
      int consumer = i;
      start(() -> consume(consumer));
    }
    try {
      ready.await();
      long began = System.nanoTime();
      go.countDown();
      awaitEnd(patience);
      long nanos = System.nanoTime() - began;
      checkItems();
      return items * 1_000_000_000L / Math.max(1, nanos);
    } finally {
      threads.forEach(Thread::interrupt);
    }
  }

  private void start(Runnable body) {
    Thread thread =
        new Thread(
            () -> {
              try {
                ready.countDown();
                go.await();
                body.run();
              } catch (Throwable e) {
                thrown.compareAndSet(null, e);
              } finally {
                done.countDown();
              }
            },
            "bench");
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  private void produce(int producer) {
    for (int item = 1 + producer; item <= items; item += load.producers()) {
      ends.put().accept(item);
    }
  }

  private void consume(int consumer) {
    long sum = 0;
    long count = 0;
    for (int i = consumer; i < items; i += load.consumers()) {
      sum += scrambled(ends.take().getAsInt());
      taken.setOpaque(STRIDE * consumer, ++count);
    }
    checksum.addAndGet(sum);
  }

  private void awaitEnd(Duration patience) throws Fault, InterruptedException {
    long seen = 0;
    long idleMillis = 0;
    while (!done.await(LOOK_MILLIS, TimeUnit.MILLISECONDS) && thrown.get() == null) {
      long now = IntStream.range(0, load.consumers()).mapToLong(i -> taken.get(STRIDE * i)).sum();
      idleMillis = now == seen ? idleMillis + LOOK_MILLIS : 0;
      seen = now;
      if (idleMillis >= patience.toMillis()) {
        throw new Fault("The queue stopped after " + seen + " of " + items + " items.");
      }
    }
    Throwable failure = thrown.get();
    if (failure != null) {
      throw new Fault("A call threw " + failure.getClass().getName() + ".");
    }
  }

  private void checkItems() throws Fault {
    if (checksum.get() != IntStream.rangeClosed(1, items).mapToLong(Round::scrambled).sum()) {
      throw new Fault("The items that came out are not the ones that went in.");
    }
  }

  /** Not linear, so that one item too low and another too high do not cancel out. */
  private static long scrambled(int item) {
    long mixed = item * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }
}
