/** A semaphore that serves its waiters in order. */
package synclab.problems.fifosemaphore;
