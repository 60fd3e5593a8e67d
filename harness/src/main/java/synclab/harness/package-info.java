/**
 * The engines that judge a solution. They know no problem, print nothing and never exit the JVM.
 */
package synclab.harness;
