/**
 * What the stress and Lincheck engines share. Both run a solution's own synchronization rather than
 * a model of it, so they need a way to end it from outside.
 */
package synclab.harness.real;
