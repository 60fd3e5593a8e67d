/** Models of {@code java.util.concurrent.locks}. */
package synclab.harness.model.locks;
