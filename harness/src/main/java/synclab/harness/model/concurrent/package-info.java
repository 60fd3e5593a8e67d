/** Models of {@code java.util.concurrent}. */
package synclab.harness.model.concurrent;
