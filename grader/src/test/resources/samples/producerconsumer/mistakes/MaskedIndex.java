/**
 * Wraps its indexes with a mask, which works only where the capacity is a power of two.
 *
 * <p>Breaks: linearizable
 */
class MaskedIndex {
final int[] ring; int in; int out;

MaskedIndex(int capacity) { ring = new int[capacity]; }

synchronized void enqueue(int item) throws InterruptedException { while (size() == ring.length) wait(); ring[in++ & (ring.length - 1)] = item; notifyAll(); }

synchronized int dequeue() throws InterruptedException { while (size() == 0) wait(); notifyAll(); return ring[out++ & (ring.length - 1)]; }

synchronized int size() { return in - out; }
}
