/**
 * Spins on a sense flag, and keeps each thread's own sense in a thread-local.
 *
 * <p>Advisory: no-busy-wait
 */
class SenseReversal {
final int parties; final AtomicInteger missing; volatile boolean sense; final ThreadLocal<Boolean> mine = ThreadLocal.withInitial(() -> true);

SenseReversal(int parties) { this.parties = parties; missing = new AtomicInteger(parties); }

void await() { boolean awaited = mine.get(); if (missing.decrementAndGet() == 0) { missing.set(parties); sense = awaited; } else { while (sense != awaited) Thread.onSpinWait(); } mine.set(!awaited); }
}
