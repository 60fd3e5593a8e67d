/** One sender, many subscribers and a bounded history. */
package synclab.problems.broadcast;
