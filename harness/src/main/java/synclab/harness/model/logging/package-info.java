/** Models of {@code java.util.logging}. */
package synclab.harness.model.logging;
