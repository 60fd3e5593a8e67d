/**
 * A submission's class files: finds the class that has a shape, bridges to it, and holds it to the
 * allow-list. Nothing here runs the submission.
 */
package synclab.harness.code;
