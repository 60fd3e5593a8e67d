/**
 * Waiters line up at a fair mutex, which is no reason to deny that the work is its own.
 */
class FairTurnstile {
final Semaphore turnstile = new Semaphore(1, true); int permits;

FairTurnstile(int permits) { this.permits = permits; }

void acquire() throws InterruptedException { turnstile.acquire(); synchronized (this) { while (permits == 0) wait(); permits--; } turnstile.release(); }

synchronized void release() { permits++; notify(); }
}
