/**
 * Compares boxed round numbers with ==, which stops working after 127.
 *
 * <p>Breaks: together
 */
class BoxedRound {
final int parties; int arrived; int round;

BoxedRound(int parties) { this.parties = parties; }

synchronized void await() throws InterruptedException { Integer mine = round; if (++arrived == parties) { arrived = 0; round++; notifyAll(); } while (mine == (Integer) round) wait(); }
}
