package synclab.harness.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A small random program, in two versions. Where one spins on a flag, the other waits on a
 * semaphore, so that a plain search of it ends.
 *
 * @param callersOfA how many alike threads run {@code a}
 */
record RandomProgram(String a, String b, int permits, boolean fair, int callersOfA) {
  /** In these, {@code r} is the thread's result so far, and {@code #} a small random number. */
  private static final List<List<String>> FAMILIES =
      List.of(
          List.of(
              "v = #;",
              "r = r * 5 + v;",
              "r = r * 5 + v + 2 * n.getAndIncrement();",
              "if (n.compareAndSet(0, # + 1)) r++;",
              "if (v == 1) r += twice(n.get());",
              "Thread.yield();",
              "n.set(v);",
              "AWAIT",
              "RAISE"),
          List.of(
              "synchronized (this) { x = x * 2 + #; }",
              "synchronized (this) { r = r * 5 + x; }",
              "synchronized (this) { while (x == 0) wait(); x--; }",
              "synchronized (this) { if (x == 0) wait(); r += x; }",
              "synchronized (this) { x++; notify(); }",
              "synchronized (this) { x++; notifyAll(); }",
              "synchronized (this) { wait(5); r += x; }",
              "synchronized (m) { synchronized (this) { x++; } }",
              "synchronized (this) { synchronized (m) { r += x; } }",
              "bump();"),
          List.of(
              "l.lock(); y = y * 2 + #; l.unlock();",
              "l.lock(); r = r * 5 + y; l.unlock();",
              "if (l.tryLock()) { r += 1 + y; l.unlock(); }",
              "l.lock(); while (y == 0) c.await(); y--; l.unlock();",
              "l.lock(); y++; c.signal(); l.unlock();",
              "l.lock(); if (c.await(1, TimeUnit.SECONDS)) r++; l.unlock();",
              "l.lock(); q.add(#); l.unlock();",
              "l.lock(); if (!q.isEmpty()) r += q.poll(); l.unlock();"),
          List.of(
              "s.acquire();",
              "s.release();",
              "s.acquire(); z++; s.release();",
              "s.acquire(); r += z; s.release();",
              "s.acquire(); v = 1; s.release();",
              "r = r * 5 + v;",
              "s.release(); s.acquire();",
              "t.release();",
              "t.acquire();",
              "s.acquire(); z++; t.release();"),
          List.of(
              "if (s.tryAcquire()) r++;",
              "r = r * 5 + s.availablePermits();",
              "s.acquire();",
              "s.release();",
              "if (s.tryAcquire(1, TimeUnit.SECONDS)) r += 2;",
              "r += s.getQueueLength();"),
          List.of(
              "z = #; v = 1;",
              "if (v == 1) r += z;",
              "synchronized (this) { x = 1; }",
              "synchronized (m) { x = 2; }",
              "synchronized (m) { v = 1; z++; }",
              "synchronized (this) { if (y == 1) z++; }",
              "synchronized (this) { y = 1; }",
              "if (v == 0) v = 2;",
              "synchronized (m) { cells[#]++; }",
              "synchronized (this) { r += cells[#]; }",
              "z = 0; synchronized (this) { y = 1; }",
              "if (n.getAndIncrement() == 1) z++;",
              "v = 0;"),
          List.of(
              "{ Thread h = new Thread(() -> v++); h.start(); h.join(); }",
              "last = Thread.currentThread();",
              "LockSupport.unpark(last);",
              "LockSupport.park();",
              "if (last != null) last.interrupt();",
              "if (Thread.interrupted()) r++;",
              "try { t.acquire(); } catch (InterruptedException e) { r += 2; }",
              "t.release();",
              "{ Box o = new Box(); o.held = #; box = o; }",
              "r += box.held;"));

  private static final String TEMPLATE =
      """
      class %s {
        static class Box { int held; }
        static int counter;
        int x, y, z;
        volatile int v;
        volatile boolean flag;
        volatile Thread last;
        volatile Box box = new Box();
        final int[] cells = new int[3];
        final Object m = new Object();
        final AtomicInteger n = new AtomicInteger();
        final ArrayDeque<Integer> q = new ArrayDeque<>();
        final ReentrantLock l = new ReentrantLock(%s);
        final Condition c = l.newCondition();
        final Semaphore s = new Semaphore(%d, %2$s), t = new Semaphore(0);
        final CountDownLatch raised = new CountDownLatch(1);
        int twice(int k) { return 2 * k + v; }
        static synchronized void bump() { counter++; }
        Object a() throws Exception { int r = 0; %s return r; }
        Object b() throws Exception { int r = 0; %s return r; }
        Object main() { return "" + x + y + z + v + n.get() + counter + q + cells[0] + cells[1]; }
      }
      """;

  static RandomProgram of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> statements = new ArrayList<>(FAMILIES.get((int) (seed % FAMILIES.size())));
    if (random.nextInt(4) == 0) {
      statements.addAll(FAMILIES.get(random.nextInt(FAMILIES.size())));
    }
    int callersOfA = 1 + random.nextInt(2);
    String a = body(random, statements, callersOfA == 2 ? 1 : 3);
    return new RandomProgram(
        a,
        body(random, statements, callersOfA == 2 ? 2 : 3),
        random.nextInt(3),
        random.nextInt(3) == 0,
        callersOfA);
  }

  boolean spins() {
    return (a + b).contains("AWAIT");
  }

  String spinning(String className) {
    return source(className)
        .replace("AWAIT", "while (!flag) Thread.onSpinWait();")
        .replace("RAISE", "flag = true;");
  }

  String blocking(String className) {
    return source(className)
        .replace("AWAIT", "raised.await();")
        .replace("RAISE", "raised.countDown();");
  }

  private String source(String className) {
    return TEMPLATE.formatted(className, fair, permits, a, b);
  }

  private static String body(SplittableRandom random, List<String> statements, int most) {
    StringBuilder body = new StringBuilder();
    for (int count = Math.min(most, 1 + random.nextInt(most + 1)); count > 0; count--) {
      body.append(
              statements
                  .get(random.nextInt(statements.size()))
                  .replace("#", Integer.toString(random.nextInt(3))))
          .append(' ');
    }
    return body.toString();
  }
}
