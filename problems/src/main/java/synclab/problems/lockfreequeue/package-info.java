/** A many-producer, many-consumer queue by compare-and-set, and the ABA problem. */
package synclab.problems.lockfreequeue;
