/**
 * Its tryAcquire refuses whenever the lock is busy.
 *
 * <p>Breaks: try-operations
 */
class TryGivesUpOnTheLock {
final Lock lock = new ReentrantLock(); final Condition changed = lock.newCondition(); long tickets; long granted;

TryGivesUpOnTheLock(int permits) { granted = permits; }

void acquire() throws InterruptedException { lock.lock(); long mine = tickets++; while (mine >= granted) changed.await(); lock.unlock(); }

void release() { lock.lock(); granted++; changed.signalAll(); lock.unlock(); }

boolean tryAcquire() { if (!lock.tryLock()) return false; boolean free = tickets < granted; if (free) tickets++; lock.unlock(); return free; }
}
