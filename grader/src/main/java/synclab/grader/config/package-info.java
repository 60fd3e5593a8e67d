/** What a course asks for: its problems, points, style, budgets and limits. */
package synclab.grader.config;
