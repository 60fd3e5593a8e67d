/**
 * Reads the download of a whole class: recognises the platform's layout and cuts it into one
 * submission per student. Knows nothing of Java or of grading.
 */
package synclab.grader.roster;
