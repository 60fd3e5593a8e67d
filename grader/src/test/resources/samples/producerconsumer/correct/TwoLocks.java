/**
 * One lock for each end, and an atomic count between them.
 */
class TwoLocks {
final int[] ring; final AtomicInteger count = new AtomicInteger(); final Object head = new Object(); final Object tail = new Object(); int in; int out;

TwoLocks(int capacity) { ring = new int[capacity]; }

void enqueue(int item) throws InterruptedException { synchronized (tail) { while (count.get() == ring.length) tail.wait(); ring[in] = item; in = (in + 1) % ring.length; count.incrementAndGet(); } synchronized (head) { head.notify(); } }

int dequeue() throws InterruptedException { int item; synchronized (head) { while (count.get() == 0) head.wait(); item = ring[out]; out = (out + 1) % ring.length; count.decrementAndGet(); } synchronized (tail) { tail.notify(); } return item; }

int size() { return count.get(); }
}
