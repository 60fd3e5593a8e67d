/**
 * Has the next seat on the left, and puts the first fork back when the second is taken.
 *
 * <p>Advisory: no-busy-wait, no-starvation
 */
class PutsBackAndRetries {
final Semaphore[] forks = {new Semaphore(1), new Semaphore(1), new Semaphore(1), new Semaphore(1), new Semaphore(1)};

void wantsToEat(int p, Runnable pickLeft, Runnable pickRight, Runnable eat, Runnable putLeft, Runnable putRight) throws InterruptedException { Semaphore left = forks[(p + 1) % 5]; Semaphore right = forks[p]; while (true) { left.acquire(); pickLeft.run(); if (right.tryAcquire()) break; putLeft.run(); left.release(); Thread.yield(); } pickRight.run(); eat.run(); putLeft.run(); left.release(); putRight.run(); right.release(); }
}
