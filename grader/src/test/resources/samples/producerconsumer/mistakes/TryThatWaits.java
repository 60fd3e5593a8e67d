/**
 * Its tryEnqueue waits for room.
 *
 * <p>Breaks: try-operations
 */
class TryThatWaits {
final Deque<Integer> items = new ArrayDeque<>(); final int capacity;

TryThatWaits(int capacity) { this.capacity = capacity; }

synchronized void enqueue(int item) throws InterruptedException { while (items.size() == capacity) wait(); items.add(item); notifyAll(); }

synchronized int dequeue() throws InterruptedException { while (items.isEmpty()) wait(); notifyAll(); return items.remove(); }

synchronized int size() { return items.size(); }

boolean tryEnqueue(int item) throws InterruptedException { enqueue(item); return true; }

synchronized Integer tryDequeue() { notifyAll(); return items.poll(); }
}
