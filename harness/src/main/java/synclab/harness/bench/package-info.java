/** Measures a queue's throughput on real threads. Nothing here affects a grade. */
package synclab.harness.bench;
