/**
 * Has room for seven readers, so the eighth waits.
 *
 * <p>Breaks: shared-reading
 */
class SevenPlaces {
final Semaphore places = new Semaphore(7, true);

void read(Runnable section) throws InterruptedException { places.acquire(); section.run(); places.release(); }

void write(Runnable section) throws InterruptedException { places.acquire(7); section.run(); places.release(7); }
}
