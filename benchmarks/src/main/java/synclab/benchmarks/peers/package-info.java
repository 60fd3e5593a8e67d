/** The explorer beside other tools, on the same code: how fast each runs, and what each finds. */
package synclab.benchmarks.peers;
