/** Tells one run in the student's own names and lines, and recognises known mistakes. Internal. */
package synclab.harness.story;
