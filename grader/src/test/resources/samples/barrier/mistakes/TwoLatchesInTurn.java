/**
 * Two latches take turns and are never renewed, so the third round is open.
 *
 * <p>Breaks: together
 */
class TwoLatchesInTurn {
final int parties; final CountDownLatch[] latches; final AtomicInteger arrivals = new AtomicInteger();

TwoLatchesInTurn(int parties) { this.parties = parties; latches = new CountDownLatch[] {new CountDownLatch(parties), new CountDownLatch(parties)}; }

void await() throws InterruptedException { CountDownLatch mine = latches[arrivals.getAndIncrement() / parties % 2]; mine.countDown(); mine.await(); }
}
