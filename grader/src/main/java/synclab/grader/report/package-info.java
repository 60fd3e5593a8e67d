/** A graded submission as plain data, and the formats that it is written in. */
package synclab.grader.report;
