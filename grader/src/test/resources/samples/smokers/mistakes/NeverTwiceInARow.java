/**
 * Notices a new round only when another smoker is picked.
 *
 * <p>Breaks: progress
 */
class NeverTwiceInARow {
int first = -1; int picked = -1; int last = -1;

synchronized void put(int ingredient) { if (first < 0) { first = ingredient; } else { picked = 3 - first - ingredient; first = -1; notifyAll(); } }

synchronized void smoke(int has, Runnable roll) throws InterruptedException { while (picked != has || last == has) wait(); last = has; roll.run(); }
}
