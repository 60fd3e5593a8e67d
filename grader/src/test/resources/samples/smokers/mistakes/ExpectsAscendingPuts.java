/**
 * Works out the smoker as if the lower ingredient always came first.
 *
 * <p>Breaks: right-smoker
 */
class ExpectsAscendingPuts {
final Semaphore[] turn = {new Semaphore(0), new Semaphore(0), new Semaphore(0)}; int first = -1;

void put(int ingredient) { if (first < 0) { first = ingredient; return; } turn[first != 0 ? 0 : 3 - ingredient].release(); first = -1; }

void smoke(int has, Runnable roll) throws InterruptedException { turn[has].acquire(); roll.run(); }
}
