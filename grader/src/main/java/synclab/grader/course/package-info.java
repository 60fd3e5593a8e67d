/**
 * What a student works with: the workspace, where they stand in it, the course's texts on a
 * terminal, and the commands {@code init}, {@code watch}, {@code hint} and {@code demo}.
 */
package synclab.grader.course;
