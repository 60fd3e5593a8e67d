/** The command line. Commands print through their {@code CommandLine}'s writers. */
package synclab.grader.cli;
