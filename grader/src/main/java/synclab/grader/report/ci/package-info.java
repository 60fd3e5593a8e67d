/** Reports that a CI system or a grading platform reads. */
package synclab.grader.report.ci;
