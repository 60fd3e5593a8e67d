/**
 * The last seat swaps its locks but not its hands, so its left is everybody else's right.
 *
 * <p>Breaks: forks
 */
class LastSeatSwapsHands {
final Semaphore[] forks = {new Semaphore(1), new Semaphore(1), new Semaphore(1), new Semaphore(1), new Semaphore(1)};

void wantsToEat(int p, Runnable pickLeft, Runnable pickRight, Runnable eat, Runnable putLeft, Runnable putRight) throws InterruptedException { Semaphore first = forks[Math.min(p, (p + 1) % 5)]; Semaphore second = forks[Math.max(p, (p + 1) % 5)]; first.acquire(); pickLeft.run(); second.acquire(); pickRight.run(); eat.run(); putRight.run(); second.release(); putLeft.run(); first.release(); }
}
