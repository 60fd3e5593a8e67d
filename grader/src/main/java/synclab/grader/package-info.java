/** Takes a submission from files to a report. */
package synclab.grader;
