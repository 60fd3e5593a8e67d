/** The bounded buffer between producers and consumers. */
package synclab.problems.producerconsumer;
