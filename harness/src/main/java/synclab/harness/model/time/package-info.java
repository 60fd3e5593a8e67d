/**
 * Models of {@code java.time}. The present is read from the clock of the run, and the default zone
 * is UTC.
 */
package synclab.harness.model.time;
