/** The API in which a problem states its shape, rules and scenarios once, for every engine. */
package synclab.harness.problem;
