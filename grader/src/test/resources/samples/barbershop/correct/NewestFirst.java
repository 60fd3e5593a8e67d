/**
 * Serves the customer who came last.
 *
 * <p>Advisory: in-order
 */
class NewestFirst {
final BlockingDeque<CyclicBarrier> room;

NewestFirst(int chairs) { room = new LinkedBlockingDeque<>(chairs); }

boolean customer(Runnable getHaircut) throws Exception { CyclicBarrier both = new CyclicBarrier(2); if (!room.offerFirst(both)) return false; both.await(); getHaircut.run(); both.await(); return true; }

void barber(Runnable cutHair) throws Exception { CyclicBarrier both = room.takeFirst(); both.await(); cutHair.run(); both.await(); }
}
