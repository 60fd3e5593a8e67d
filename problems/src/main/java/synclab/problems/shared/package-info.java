/** What several problems have in common: the starvation relay, and parts of pictures. */
package synclab.problems.shared;
