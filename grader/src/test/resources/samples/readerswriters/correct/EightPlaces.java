/**
 * A reader takes one of eight fair permits, and a writer all of them.
 */
class EightPlaces {
final Semaphore places = new Semaphore(8, true);

void read(Runnable section) throws InterruptedException { places.acquire(); section.run(); places.release(); }

void write(Runnable section) throws InterruptedException { places.acquire(8); section.run(); places.release(8); }
}
