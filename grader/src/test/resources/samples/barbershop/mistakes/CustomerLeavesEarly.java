/**
 * The customer does not wait for the end of cutHair.
 *
 * <p>Breaks: haircuts
 */
class CustomerLeavesEarly {
final BlockingQueue<Semaphore> room; final Semaphore paid = new Semaphore(0);

CustomerLeavesEarly(int chairs) { room = new ArrayBlockingQueue<>(chairs); }

boolean customer(Runnable getHaircut) throws InterruptedException { Semaphore turn = new Semaphore(0); if (!room.offer(turn)) return false; turn.acquire(); getHaircut.run(); paid.release(); return true; }

void barber(Runnable cutHair) throws InterruptedException { room.take().release(); cutHair.run(); paid.acquire(); }
}
