/** What the engines report: plain data, in the words of the problem and the student's code. */
package synclab.harness.result;
