/**
 * Two writers each collect some of the places.
 *
 * <p>Breaks: progress
 */
class WritersCollectPlaces {
final Semaphore places = new Semaphore(8, true);

void read(Runnable section) throws InterruptedException { places.acquire(); section.run(); places.release(); }

void write(Runnable section) throws InterruptedException { places.acquire(4); places.acquire(4); section.run(); places.release(8); }
}
