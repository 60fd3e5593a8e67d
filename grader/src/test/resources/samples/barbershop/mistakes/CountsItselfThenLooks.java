/**
 * A customer on the way out still counts, and another is turned away from an empty room.
 *
 * <p>Breaks: seating
 */
class CountsItselfThenLooks {
final AtomicInteger waiting = new AtomicInteger(); final BlockingQueue<CyclicBarrier> room = new LinkedBlockingQueue<>(); final int chairs;

CountsItselfThenLooks(int chairs) { this.chairs = chairs; }

boolean customer(Runnable getHaircut) throws Exception { if (waiting.incrementAndGet() > chairs) { waiting.decrementAndGet(); return false; } CyclicBarrier both = new CyclicBarrier(2); room.put(both); both.await(); getHaircut.run(); both.await(); return true; }

void barber(Runnable cutHair) throws Exception { CyclicBarrier both = room.take(); waiting.decrementAndGet(); both.await(); cutHair.run(); both.await(); }
}
