package synclab.problems.lazytransform;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Gate;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Tone;
import synclab.problems.lazytransform.LazyTransformProblem.Calls;
import synclab.problems.shared.Bits;
import synclab.problems.shared.Pictures;

/** The books of one cell. Sources are numbered from 1, and sets of them are {@link Bits}. */
final class Cell {
  private static final int MAX_SOURCES = 6;
  private static final int OFFSET = 100;

  private final Run<Calls> run;
  private final Calls cell;

  /** For each source, those known to be older: by the order of the sets, or of the reads. */
  private final long[] older = new long[MAX_SOURCES + 1];

  private long setBegun;
  private long setDone;
  private long askedFor;
  private long transformBegun;
  private long transformed;
  private long returned;
  private int reading;
  private boolean readsOverlap;
  private @Nullable Gate pause;

  Cell(Run<Calls> run) {
    this.run = run;
    run.show(this::picture);
    IntUnaryOperator transform = source -> run.inCallback(() -> transform(source));
    cell = run.create(transform);
  }

  void pauseNextTransform(Gate gate) {
    pause = gate;
  }

  boolean isTransforming() {
    return transformBegun != transformed;
  }

  /** Sets {@code count} sources in a row. */
  void set(int first, int count) {
    for (int source = first; source < first + count; source++) {
      run.step();
      setBegun |= Bits.of(source);
      older[source] = setDone | olderThan(setDone);
      if (reading > 0) {
        askedFor |= Bits.of(source);
      }
      run.note("sets source {}", source);
      cell.setSource(source);
      setDone |= Bits.of(source);
    }
  }

  void read(int times) {
    for (int i = 0; i < times; i++) {
      run.step();
      long replaced = olderThan(setDone);
      long returnedBefore = returned;
      boolean hadSource = setDone != 0;
      askedFor |= setBegun & ~replaced;
      readsOverlap = reading++ > 0;
      Integer result = cell.getTransformed();
      reading--;
      if (result == null) {
        gotNothing(hadSource, returnedBefore);
      } else {
        got(result - OFFSET, replaced, returnedBefore);
      }
    }
  }

  private void gotNothing(boolean hadSource, long returnedBefore) {
    run.note("reads null");
    if (returnedBefore != 0) {
      run.fail(
          LazyTransformProblem.NEVER_OLDER,
          "A read returned null after an earlier one had returned the result of source "
              + Bits.first(returnedBefore)
              + ".");
    } else if (hadSource && !readsOverlap) {
      run.fail(
          LazyTransformProblem.FRESH,
          "A read returned null, although a source had been set and no other read was under way.");
    }
  }

  private void got(int source, long replaced, long returnedBefore) {
    if (!Bits.has(transformed, source)) {
      run.fail(
          LazyTransformProblem.FRESH,
          "A read returned " + (source + OFFSET) + ", which the transform has not returned.");
      return;
    }
    run.note("reads the result of source {}", source);
    run.worked();
    returned |= Bits.of(source);
    if (Bits.has(olderThan(returnedBefore), source)) {
      run.fail(
          LazyTransformProblem.NEVER_OLDER,
          "A read returned the result of source "
              + source
              + " after an earlier read had returned that of a newer source.");
    } else if (!readsOverlap && Bits.has(replaced, source)) {
      run.fail(
          LazyTransformProblem.FRESH,
          "A read returned the result of source "
              + source
              + ", although a newer source had been set and no other read was under way.");
    } else {
      learnOlder(returnedBefore & ~Bits.of(source), source);
    }
  }

  private void learnOlder(long sources, int newer) {
    long all = sources | olderThan(sources);
    for (int source = 1; source < older.length; source++) {
      if (source == newer || Bits.has(older[source], newer)) {
        older[source] |= all;
      }
    }
  }

  private long olderThan(long sources) {
    long all = 0;
    for (int source : Bits.members(sources)) {
      all |= older[source];
    }
    return all;
  }

  private int transform(int source) {
    if (!Bits.has(setBegun, source)) {
      run.fail(
          LazyTransformProblem.ON_DEMAND,
          "The transform was given " + source + ", which nobody has set.");
      return source + OFFSET;
    }
    run.note("starts to transform source {}", source);
    if (Bits.has(transformBegun, source)) {
      run.fail(
          LazyTransformProblem.TRANSFORM_ONCE,
          "Source " + source + " is transformed a second time.");
    } else if (!Bits.has(askedFor, source)) {
      run.fail(
          LazyTransformProblem.ON_DEMAND,
          "Source " + source + " is transformed, but no reader has asked while it was the newest.");
    }
    transformBegun |= Bits.of(source);
    Gate gate = pause;
    pause = null;
    if (gate == null) {
      run.step();
    } else {
      gate.pass();
    }
    transformed |= Bits.of(source);
    run.note("has transformed source {}", source);
    return source + OFFSET;
  }

  private Picture picture() {
    return Picture.of(
        Pictures.boxes("set", setBegun & ~transformBegun, Tone.IDLE),
        Pictures.boxes("being transformed", transformBegun & ~transformed, Tone.ACTIVE),
        Pictures.boxes("transformed", transformed, Tone.IDLE),
        Pictures.threads("reading", reading, Tone.WAITING));
  }
}
