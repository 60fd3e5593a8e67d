/** The command {@code bench}, and its two reports. */
package synclab.grader.bench;
