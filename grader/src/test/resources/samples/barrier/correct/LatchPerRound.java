/**
 * Each round has a latch of its own.
 */
class LatchPerRound {
final int parties; CountDownLatch latch;

LatchPerRound(int parties) { this.parties = parties; latch = new CountDownLatch(parties); }

void await() throws InterruptedException { CountDownLatch mine; synchronized (this) { mine = latch; mine.countDown(); if (mine.getCount() == 0) latch = new CountDownLatch(parties); } mine.await(); }
}
