/** Fan-out to workers and fan-in to one sink, with replies and cancellation. */
package synclab.problems.pipeline;
