/** A lock built from atomics and volatile fields. */
package synclab.problems.mutex;
