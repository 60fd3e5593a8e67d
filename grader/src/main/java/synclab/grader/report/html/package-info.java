/**
 * Self-contained web pages. The templates lie in {@code src/main/jte}, are compiled by the build,
 * and escape all that they are given. Nothing here is loaded for another format.
 */
package synclab.grader.report.html;
