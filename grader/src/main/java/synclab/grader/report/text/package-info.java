/** The report for a terminal, and the wording that the other formats share with it. */
package synclab.grader.report.text;
