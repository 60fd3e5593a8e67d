/**
 * The first waiter holds an unfair mutex, so the order is lost only from the third on.
 *
 * <p>Breaks: fifo
 */
class UnfairTurnstile {
final Semaphore turnstile = new Semaphore(1); final Semaphore permits;

UnfairTurnstile(int permits) { this.permits = new Semaphore(permits); }

void acquire() throws InterruptedException { turnstile.acquire(); permits.acquire(); turnstile.release(); }

void release() { permits.release(); }
}
