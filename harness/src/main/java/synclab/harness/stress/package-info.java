/**
 * The stress engine: a problem's scenarios on real threads, with the solution's real locks. It
 * catches what the explorer's models leave out. Time decides how many runs it makes, never a
 * verdict.
 */
package synclab.harness.stress;
