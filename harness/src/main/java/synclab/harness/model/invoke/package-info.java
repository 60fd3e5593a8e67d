/** Models of {@code java.lang.invoke}: variable handles. */
package synclab.harness.model.invoke;
