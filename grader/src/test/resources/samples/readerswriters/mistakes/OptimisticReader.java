/**
 * Reads first, and reads again if a writer came in between.
 *
 * <p>Breaks: exclusion
 */
class OptimisticReader {
final Semaphore places = new Semaphore(8, true); volatile int version;

void read(Runnable section) throws InterruptedException { int before = version; places.acquire(); section.run(); places.release(); if (version != before) { places.acquire(); section.run(); places.release(); } }

void write(Runnable section) throws InterruptedException { places.acquire(8); section.run(); version++; places.release(8); }
}
