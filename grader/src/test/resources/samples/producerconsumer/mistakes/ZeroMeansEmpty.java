/**
 * Takes a slot that holds 0 for an empty one.
 *
 * <p>Breaks: progress
 */
class ZeroMeansEmpty {
final int[] ring; int in; int out;

ZeroMeansEmpty(int capacity) { ring = new int[capacity]; }

synchronized void enqueue(int item) throws InterruptedException { while (size() == ring.length) wait(); ring[in++ % ring.length] = item; notifyAll(); }

synchronized int dequeue() throws InterruptedException { while (ring[out % ring.length] == 0) wait(); int item = ring[out % ring.length]; ring[out++ % ring.length] = 0; notifyAll(); return item; }

synchronized int size() { return in - out; }
}
