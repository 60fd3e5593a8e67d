/**
 * Hands each permit to the oldest parked thread.
 */
class ParksInALoop {
record Waiter(Thread thread, AtomicBoolean served) {}

final Deque<Waiter> line = new ArrayDeque<>(); int permits;

ParksInALoop(int permits) { this.permits = permits; }

void acquire() { Waiter me = new Waiter(Thread.currentThread(), new AtomicBoolean()); synchronized (this) { if (permits > 0) { permits--; return; } line.add(me); } while (!me.served().get()) LockSupport.park(); }

synchronized void release() { Waiter oldest = line.poll(); if (oldest == null) { permits++; } else { oldest.served().set(true); LockSupport.unpark(oldest.thread()); } }
}
