package synclab.harness.model.time;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;

/** The system clocks of {@link Clock} are the clock of the run. */
public final class ClockCalls {
  private ClockCalls() {}

  public static Clock systemUTC() {
    return system(ZoneOffset.UTC);
  }

  public static Clock systemDefaultZone() {
    return systemUTC();
  }

  public static Clock system(ZoneId zone) {
    return new RunClock(Objects.requireNonNull(zone));
  }

  private static final class RunClock extends Clock {
    private final ZoneId zone;

    RunClock(ZoneId zone) {
      this.zone = zone;
    }

    @Override
    public ZoneId getZone() {
      return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
      return system(other);
    }

    @Override
    public Instant instant() {
      return InstantCalls.now();
    }
  }
}
