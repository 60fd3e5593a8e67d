package synclab.harness.result;

import java.util.List;

/**
 * One run, told step by step.
 *
 * @param threads the threads' names, in the order of their lanes
 * @param steps what they did
 * @param end where each thread stood when the rule was broken
 */
public record Trace(List<String> threads, List<Step> steps, List<ThreadState> end) {}
