/**
 * Nobody may get more than three meals ahead of a neighbour, who may not be hungry.
 *
 * <p>Breaks: progress, parallel-meals
 */
class ThreeMealsAhead {
final boolean[] eating = new boolean[5]; final int[] meals = new int[5];

void wantsToEat(int p, Runnable pickLeft, Runnable pickRight, Runnable eat, Runnable putLeft, Runnable putRight) throws InterruptedException { synchronized (this) { while (eating[(p + 1) % 5] || eating[(p + 4) % 5] || meals[p] - meals[(p + 1) % 5] >= 3) wait(); eating[p] = true; } pickLeft.run(); pickRight.run(); eat.run(); putLeft.run(); putRight.run(); synchronized (this) { eating[p] = false; meals[p]++; notifyAll(); } }
}
