/**
 * The process in which submissions are compiled and run, and the parent's handle on it. The worker
 * keeps nothing between requests, and the parent can kill it at any moment.
 */
package synclab.grader.worker;
