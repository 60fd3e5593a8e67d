/** Read-copy-update: readers that never wait, and writers that wait for them. */
package synclab.problems.rcu;
