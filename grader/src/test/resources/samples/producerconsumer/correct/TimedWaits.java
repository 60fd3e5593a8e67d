/**
 * Never notifies, and looks again whenever its wait times out.
 *
 * <p>Advisory: no-busy-wait
 */
class TimedWaits {
final Deque<Integer> items = new ArrayDeque<>(); final int capacity;

TimedWaits(int capacity) { this.capacity = capacity; }

synchronized void enqueue(int item) throws InterruptedException { while (items.size() == capacity) wait(5); items.add(item); }

synchronized int dequeue() throws InterruptedException { while (items.isEmpty()) wait(5); return items.remove(); }

synchronized int size() { return items.size(); }
}
