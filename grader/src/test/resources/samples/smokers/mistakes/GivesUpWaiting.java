/**
 * Returns without a roll when its wait times out.
 *
 * <p>Breaks: right-smoker
 */
class GivesUpWaiting {
final Semaphore[] turn = {new Semaphore(0), new Semaphore(0), new Semaphore(0)}; int first = -1;

void put(int ingredient) { if (first < 0) { first = ingredient; return; } turn[3 - first - ingredient].release(); first = -1; }

void smoke(int has, Runnable roll) throws InterruptedException { if (turn[has].tryAcquire(1, TimeUnit.MINUTES)) roll.run(); }
}
