/**
 * Admits four, however many seats there are.
 *
 * <p>Breaks: progress
 */
class FootmanForFive {
final Semaphore footman = new Semaphore(4); final Semaphore[] forks;

FootmanForFive(int seats) { forks = new Semaphore[seats]; Arrays.setAll(forks, i -> new Semaphore(1)); }

void wantsToEat(int p, Runnable pickLeft, Runnable pickRight, Runnable eat, Runnable putLeft, Runnable putRight) throws InterruptedException { Semaphore right = forks[(p + 1) % forks.length]; footman.acquire(); forks[p].acquire(); right.acquire(); pickLeft.run(); pickRight.run(); eat.run(); putLeft.run(); putRight.run(); right.release(); forks[p].release(); footman.release(); }
}
