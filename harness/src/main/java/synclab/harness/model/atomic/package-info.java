/**
 * Models of {@code java.util.concurrent.atomic}. Every access mode counts as volatile, and a weak
 * compare-and-set never fails spuriously.
 */
package synclab.harness.model.atomic;
