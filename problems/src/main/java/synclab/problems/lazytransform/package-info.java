/** A cell that transforms its source on demand, and caches the result. */
package synclab.problems.lazytransform;
