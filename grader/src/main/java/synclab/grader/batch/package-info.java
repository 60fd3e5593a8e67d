/**
 * Grades a class and joins slices of one. Grading only fills the output folder's store; every table
 * and page is then made from the store, in the same way for {@code batch} and for {@code merge}.
 */
package synclab.grader.batch;
