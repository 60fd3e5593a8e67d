package synclab.benchmarks.peers;

/**
 * What one tool made of one subject.
 *
 * @param nanos how long it searched
 * @param detail the fault or the error, in one line
 */
record Verdict(Kind kind, long schedules, long nanos, String detail) {
  enum Kind {
    FAULT,
    NOTHING,
    /** The tool itself failed. That is neither a finding nor a false alarm. */
    ERROR
  }

  static Verdict error(Object cause) {
    return new Verdict(Kind.ERROR, 0, 0, cause.toString());
  }

  static Verdict parse(String line) {
    String[] fields = line.split(" ", 4);
    return new Verdict(
        Kind.valueOf(fields[0]), Long.parseLong(fields[1]), Long.parseLong(fields[2]), fields[3]);
  }

  double seconds() {
    return nanos / 1e9;
  }

  @Override
  public String toString() {
    return kind
        + " "
        + schedules
        + " "
        + nanos
        + " "
        + detail.strip().lines().findFirst().orElse("");
  }
}
