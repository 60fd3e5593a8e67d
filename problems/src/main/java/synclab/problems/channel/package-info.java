/** Rendezvous and buffered channels, with close and a select over two. */
package synclab.problems.channel;
