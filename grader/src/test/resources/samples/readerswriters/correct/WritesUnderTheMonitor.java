/**
 * A writer keeps the monitor during its section, and shuts the door while the readers drain.
 */
class WritesUnderTheMonitor {
int readers; boolean shut;

void read(Runnable section) throws InterruptedException { synchronized (this) { while (shut) wait(); readers++; } section.run(); synchronized (this) { readers--; notifyAll(); } }

synchronized void write(Runnable section) throws InterruptedException { while (shut) wait(); shut = true; while (readers > 0) wait(); section.run(); shut = false; notifyAll(); }
}
