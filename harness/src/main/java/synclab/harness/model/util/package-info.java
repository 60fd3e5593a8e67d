/** Models of {@code java.util}: the synchronized collections, timers, and sources of chance. */
package synclab.harness.model.util;
