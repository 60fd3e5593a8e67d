/** An owner's deque that thieves steal from. */
package synclab.problems.workstealing;
