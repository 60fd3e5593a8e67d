/**
 * Each smoker tries to take its two ingredients with one compare-and-set, again and again.
 *
 * <p>Advisory: no-busy-wait
 */
class WatchesTheTable {
final AtomicInteger table = new AtomicInteger();

void put(int ingredient) { table.addAndGet(1 << ingredient); }

void smoke(int has, Runnable roll) { while (!table.compareAndSet(7 ^ 1 << has, 0)) Thread.yield(); roll.run(); }
}
