/**
 * Damages the reference solutions mechanically, to find faults that the rules and scenarios miss.
 */
package synclab.benchmarks.mutation;
