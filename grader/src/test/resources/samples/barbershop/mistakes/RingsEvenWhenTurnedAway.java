/**
 * A customer who is turned away rings too, and the barber cuts nobody's hair.
 *
 * <p>Breaks: haircuts
 */
class RingsEvenWhenTurnedAway {
final Semaphore places; final Semaphore bell = new Semaphore(0); final Semaphore called = new Semaphore(0, true); final CyclicBarrier both = new CyclicBarrier(2);

RingsEvenWhenTurnedAway(int chairs) { places = new Semaphore(chairs + 1); }

boolean customer(Runnable getHaircut) throws Exception { bell.release(); if (!places.tryAcquire()) return false; called.acquire(); getHaircut.run(); both.await(); places.release(); return true; }

void barber(Runnable cutHair) throws Exception { bell.acquire(); called.release(); cutHair.run(); both.await(); }
}
