package synclab.harness;

import java.util.Set;

/**
 * How hard the engines look. The explorer's result depends on neither {@code cores} nor {@code
 * carrier}.
 *
 * @param seed the source of every random choice
 * @param budgetPercent scales the number of schedules; 100 is the default
 * @param thorough whether to spend more, and prove the larger scenarios too
 * @param skippedRules ids of the rules that are not judged
 * @param cores how many threads an engine may keep busy
 * @param carrier what the explorer runs on
 * @param maxThreads how many threads of its own a solution may have alive at once
 */
public record Settings(
    long seed,
    int budgetPercent,
    boolean thorough,
    Set<String> skippedRules,
    int cores,
    CarrierKind carrier,
    int maxThreads) {
  public Settings {
    skippedRules = Set.copyOf(skippedRules);
  }

  /** Seed 0, the default budget, every rule, every core and the fastest carrier. */
  public static Settings defaults() {
    return new Settings(
        0,
        100,
        false,
        Set.of(),
        Runtime.getRuntime().availableProcessors(),
        CarrierKind.fastest(),
        200);
  }

  public Settings withSeed(long value) {
    return new Settings(value, budgetPercent, thorough, skippedRules, cores, carrier, maxThreads);
  }

  public Settings withBudgetPercent(int value) {
    return new Settings(seed, value, thorough, skippedRules, cores, carrier, maxThreads);
  }

  public Settings withCores(int value) {
    return new Settings(seed, budgetPercent, thorough, skippedRules, value, carrier, maxThreads);
  }

  public Settings withCarrier(CarrierKind value) {
    return new Settings(seed, budgetPercent, thorough, skippedRules, cores, value, maxThreads);
  }
}
