/**
 * Drops a release that would leave more permits than it began with, and at least one.
 *
 * <p>Breaks: progress
 */
class NeverAboveTheStart {
final int most; long tickets; long granted;

NeverAboveTheStart(int permits) { most = Math.max(1, permits); granted = permits; }

synchronized void acquire() throws InterruptedException { long mine = tickets++; while (mine >= granted) wait(); }

synchronized void release() { if (granted - tickets < most) granted++; notifyAll(); }
}
