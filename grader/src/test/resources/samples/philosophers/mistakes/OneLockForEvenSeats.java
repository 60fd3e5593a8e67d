/**
 * The even seats share one more lock, though most of them share no fork.
 *
 * <p>Breaks: parallel-meals
 */
class OneLockForEvenSeats {
final Object[] forks = {new Object(), new Object(), new Object(), new Object(), new Object()}; final Object even = new Object();

void wantsToEat(int p, Runnable pickLeft, Runnable pickRight, Runnable eat, Runnable putLeft, Runnable putRight) throws InterruptedException { synchronized (p % 2 == 0 ? even : new Object()) { synchronized (forks[Math.min(p, (p + 1) % 5)]) { synchronized (forks[Math.max(p, (p + 1) % 5)]) { pickLeft.run(); pickRight.run(); eat.run(); putLeft.run(); putRight.run(); } } } }
}
