/** An unbounded blocking queue with a lock at each end. */
package synclab.problems.twolockqueue;
