/** Runs a submission past the engines, and turns what they find into verdicts and scores. */
package synclab.grader.grading;
