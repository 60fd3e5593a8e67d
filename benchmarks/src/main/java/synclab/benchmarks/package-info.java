/** Measurements of the grader. {@code benchmarks/run NAME} starts {@code NameBenchmark}. */
package synclab.benchmarks;
