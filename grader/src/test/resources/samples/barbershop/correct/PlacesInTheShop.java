/**
 * Counts the barber's chair as one more place, which a customer keeps until it leaves.
 */
class PlacesInTheShop {
final Semaphore places; final Semaphore chair = new Semaphore(1, true); final CyclicBarrier both = new CyclicBarrier(2);

PlacesInTheShop(int chairs) { places = new Semaphore(chairs + 1); }

boolean customer(Runnable getHaircut) throws Exception { if (!places.tryAcquire()) return false; chair.acquire(); both.await(); getHaircut.run(); both.await(); chair.release(); places.release(); return true; }

void barber(Runnable cutHair) throws Exception { both.await(); cutHair.run(); both.await(); }
}
