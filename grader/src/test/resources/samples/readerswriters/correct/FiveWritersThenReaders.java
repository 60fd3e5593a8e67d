/**
 * Prefers writers, but lets the waiting readers in after five of them.
 */
class FiveWritersThenReaders {
int readers; int waitingReaders; int waitingWriters; int streak; boolean writing;

void read(Runnable section) throws InterruptedException { synchronized (this) { waitingReaders++; while (writing || (waitingWriters > 0 && streak < 5)) wait(); if (--waitingReaders == 0) streak = 0; readers++; } section.run(); synchronized (this) { readers--; notifyAll(); } }

void write(Runnable section) throws InterruptedException { synchronized (this) { waitingWriters++; while (writing || readers > 0 || (waitingReaders > 0 && streak >= 5)) wait(); waitingWriters--; writing = true; } section.run(); synchronized (this) { writing = false; streak++; notifyAll(); } }
}
