/** Fills scores into a Canvas or Moodle export, and leaves every other byte of it as it was. */
package synclab.grader.gradebook;
