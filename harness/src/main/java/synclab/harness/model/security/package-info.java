/** Models of {@code java.security}. */
package synclab.harness.model.security;
