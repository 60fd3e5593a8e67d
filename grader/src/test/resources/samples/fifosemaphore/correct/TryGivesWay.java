/**
 * Its tryAcquire refuses while anybody is in the line, even with permits to spare.
 */
class TryGivesWay {
final Deque<Object> line = new ArrayDeque<>(); int permits;

TryGivesWay(int permits) { this.permits = permits; }

synchronized void acquire() throws InterruptedException { Object me = new Object(); line.add(me); while (line.peek() != me || permits == 0) wait(); line.remove(); permits--; notifyAll(); }

synchronized void release() { permits++; notifyAll(); }

synchronized boolean tryAcquire() { if (!line.isEmpty() || permits == 0) return false; permits--; return true; }
}
