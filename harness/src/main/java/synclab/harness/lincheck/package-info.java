/**
 * The Lincheck engine: an independent check of a problem's workloads, by Lincheck's model checker.
 * Only results count. Lincheck's clock stands still and its loops are bounded, so a hang proves
 * nothing.
 */
package synclab.harness.lincheck;
