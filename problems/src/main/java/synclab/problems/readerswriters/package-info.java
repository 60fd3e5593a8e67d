/** Readers who share a room, and writers who need it for themselves. */
package synclab.problems.readerswriters;
