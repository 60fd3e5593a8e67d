/**
 * The explorer: searches a solution's schedules, then shrinks, tells and replays those that fail.
 */
package synclab.harness.explore;
