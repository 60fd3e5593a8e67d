/** The cigarette smokers. */
package synclab.problems.smokers;
