/** The dining philosophers. */
package synclab.problems.philosophers;
