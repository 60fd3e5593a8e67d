/**
 * The first arrival waits without asking whether it is also the last, so one party hangs.
 *
 * <p>Breaks: progress
 */
class FirstAlwaysWaits {
final int parties; int arrived; int round;

FirstAlwaysWaits(int parties) { this.parties = parties; }

synchronized void await() throws InterruptedException { int mine = round; if (++arrived > 1 && arrived == parties) { arrived = 0; round++; notifyAll(); } while (round == mine) wait(); }
}
