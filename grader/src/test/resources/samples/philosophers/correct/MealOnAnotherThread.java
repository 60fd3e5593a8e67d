/**
 * Runs the callbacks on a thread that it starts and joins.
 */
class MealOnAnotherThread {
final Object[] forks;

MealOnAnotherThread(int seats) { forks = new Object[seats]; Arrays.setAll(forks, i -> new Object()); }

void wantsToEat(int p, Runnable pickLeft, Runnable pickRight, Runnable eat, Runnable putLeft, Runnable putRight) throws InterruptedException { int next = (p + 1) % forks.length; synchronized (forks[Math.min(p, next)]) { synchronized (forks[Math.max(p, next)]) { pickRight.run(); pickLeft.run(); Thread servant = new Thread(eat); servant.start(); servant.join(); putLeft.run(); putRight.run(); } } }
}
