/** Compiles a submission in memory and finds each problem's class in it. Runs in the worker. */
package synclab.grader.compile;
