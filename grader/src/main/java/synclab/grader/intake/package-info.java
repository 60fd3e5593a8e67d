/** From files as people hand them in to the Java sources among them. */
package synclab.grader.intake;
