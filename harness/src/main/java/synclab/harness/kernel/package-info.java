/**
 * Runs one schedule of a rewritten program: threads, monitors, happens-before and state hashes.
 * Internal: its types are public only so that rewritten code, the models and the searches reach
 * them.
 */
package synclab.harness.kernel;
