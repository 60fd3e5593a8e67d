/** Ready-made set-ups for grading platforms, and the commands that those set-ups run. */
package synclab.grader.export;
