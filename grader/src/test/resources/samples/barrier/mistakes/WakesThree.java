/**
 * Wakes three waiters, which is enough for up to four parties.
 *
 * <p>Breaks: progress
 */
class WakesThree {
final int parties; int arrived; int round;

WakesThree(int parties) { this.parties = parties; }

synchronized void await() throws InterruptedException { int mine = round; if (++arrived == parties) { arrived = 0; round++; notify(); notify(); notify(); } while (round == mine) wait(); }
}
