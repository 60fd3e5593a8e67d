/**
 * Counts an item as gone once a consumer has claimed one, before it is clear which.
 *
 * <p>Breaks: linearizable
 */
class SizeFromPermits {
final Deque<Integer> items = new ArrayDeque<>(); final Semaphore filled = new Semaphore(0); final Semaphore free;

SizeFromPermits(int capacity) { free = new Semaphore(capacity); }

void enqueue(int item) throws InterruptedException { free.acquire(); synchronized (items) { items.add(item); filled.release(); } }

int dequeue() throws InterruptedException { filled.acquire(); synchronized (items) { free.release(); return items.remove(); } }

int size() { return filled.availablePermits(); }
}
