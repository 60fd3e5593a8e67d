/** A barrier that can be used round after round. */
package synclab.problems.barrier;
