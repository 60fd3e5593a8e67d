/**
 * Rewrites a submission so that the kernel sees its synchronization and its plain accesses, and
 * gives it, the models and the problems shadow frames. Internal.
 */
package synclab.harness.rewrite;
