/** Models of {@code java.lang}. */
package synclab.harness.model.lang;
