/**
 * Compares its boxed size and capacity with ==, so a large queue is never full.
 *
 * <p>Breaks: linearizable
 */
class BoxedCapacity {
final Deque<Integer> items = new ArrayDeque<>(); final Integer capacity;

BoxedCapacity(int capacity) { this.capacity = capacity; }

synchronized void enqueue(int item) throws InterruptedException { while ((Integer) items.size() == capacity) wait(); items.add(item); notifyAll(); }

synchronized int dequeue() throws InterruptedException { while (items.isEmpty()) wait(); notifyAll(); return items.remove(); }

synchronized int size() { return items.size(); }
}
