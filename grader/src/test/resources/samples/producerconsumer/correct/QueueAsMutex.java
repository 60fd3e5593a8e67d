/**
 * A bounded queue with one place is its mutex, which is no reason to deny that the work is its own.
 */
class QueueAsMutex {
final BlockingQueue<Boolean> mutex = new ArrayBlockingQueue<>(1); final Deque<Integer> items = new ArrayDeque<>(); final Semaphore filled = new Semaphore(0); final Semaphore free;

QueueAsMutex(int capacity) { free = new Semaphore(capacity); }

void enqueue(int item) throws InterruptedException { free.acquire(); mutex.put(true); items.add(item); mutex.take(); filled.release(); }

int dequeue() throws InterruptedException { filled.acquire(); mutex.put(true); int item = items.remove(); mutex.take(); free.release(); return item; }

int size() throws InterruptedException { mutex.put(true); int size = items.size(); mutex.take(); return size; }
}
