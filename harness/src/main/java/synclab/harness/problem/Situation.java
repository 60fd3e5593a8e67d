package synclab.harness.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Specification.Effect;

/**
 * All that may be true of an object after some calls and returns: the calls that are open, and
 * every way in which some of them may have taken effect already. Immutable.
 */
final class Situation<Q, O> {
  private enum Marker {
    NOT_YET
  }

  /** As the result of a call: it never took effect. */
  static final Object NO_EFFECT = Marker.NOT_YET;

  private record Call<O>(long ticket, O operation) {}

  /** A state, and for each open call the result that it has had or {@link Marker#NOT_YET}. */
  private static final class Possibility<Q> {
    final Q state;
    final @Nullable Object[] results;

    /** Equal for equal possibilities, in whichever order their calls were made. */
    final long fingerprint;

    Possibility(Q state, @Nullable Object[] results, long fingerprint) {
      this.state = state;
      this.results = results;
      this.fingerprint = fingerprint;
    }

    long callsInEffect() {
      return Arrays.stream(results).filter(result -> result != Marker.NOT_YET).count();
    }
  }

  private final List<Call<O>> open;
  private final List<Possibility<Q>> possibilities;
  private final long fingerprint;

  private Situation(List<Call<O>> open, List<Possibility<Q>> possibilities) {
    this.open = open;
    this.possibilities = possibilities;
    long sum = 0;
    for (Call<O> call : open) {
      sum += Fingerprints.pair(1, call.ticket());
    }
    for (Possibility<Q> possibility : possibilities) {
      sum += Fingerprints.pair(2, possibility.fingerprint);
    }
    this.fingerprint = sum | 1;
  }

  static <Q, O> Situation<Q, O> of(Q state) {
    return new Situation<>(
        List.of(), List.of(new Possibility<>(state, new Object[0], Fingerprints.of(state))));
  }

  /** Equal for equal situations, and never 0. */
  long fingerprint() {
    return fingerprint;
  }

  int size() {
    return possibilities.size();
  }

  boolean impossible() {
    return possibilities.isEmpty();
  }

  /** A ticket that depends only on the operation and on the equal operations that are open. */
  long freeTicket(O operation) {
    long ticket = Fingerprints.of(operation);
    while (indexOf(ticket) >= 0) {
      ticket = Fingerprints.pair(ticket, 0);
    }
    return ticket;
  }

  Situation<Q, O> afterCall(long ticket, O operation, Specification<Q, O> specification) {
    List<Call<O>> calls = new ArrayList<>(open);
    calls.add(new Call<>(ticket, operation));
    int newest = open.size();
    List<Possibility<Q>> all = new ArrayList<>();
    for (Possibility<Q> old : possibilities) {
      @Nullable Object[] results = Arrays.copyOf(old.results, newest + 1);
      results[newest] = Marker.NOT_YET;
      all.add(new Possibility<>(old.state, results, old.fingerprint));
    }
    Set<Long> seen = new HashSet<>();
    for (int next = 0; next < all.size(); next++) {
      Possibility<Q> from = all.get(next);
      long rest = from.fingerprint - Fingerprints.of(from.state);
      // The old possibilities already include all that the older calls can do without the new one.
      for (int i = next < possibilities.size() ? newest : 0; i <= newest; i++) {
        Effect<Q> effect =
            from.results[i] == Marker.NOT_YET
                ? specification.apply(from.state, calls.get(i).operation())
                : null;
        if (effect == null) {
          continue;
        }
        long print =
            rest + Fingerprints.of(effect.state()) + share(calls.get(i).ticket(), effect.result());
        if (seen.add(print)) {
          @Nullable Object[] results = from.results.clone();
          results[i] = effect.result();
          all.add(new Possibility<>(effect.state(), results, print));
        }
      }
    }
    return new Situation<>(calls, all);
  }

  Situation<Q, O> afterReturn(long ticket, @Nullable Object result) {
    int index = indexOf(ticket);
    if (index < 0) {
      throw new IllegalArgumentException("this ticket belongs to no open call");
    }
    List<Call<O>> calls = new ArrayList<>(open);
    calls.remove(index);
    List<Possibility<Q>> kept = new ArrayList<>();
    for (Possibility<Q> old : possibilities) {
      if (Objects.equals(old.results[index], result)) {
        @Nullable Object[] results = Arrays.copyOf(old.results, calls.size());
        System.arraycopy(old.results, index + 1, results, index, calls.size() - index);
        kept.add(new Possibility<>(old.state, results, old.fingerprint - share(ticket, result)));
      }
    }
    return new Situation<>(calls, kept);
  }

  O operation(long ticket) {
    return open.get(indexOf(ticket)).operation();
  }

  /** What an open call may return now, in a fixed order. */
  List<@Nullable Object> results(long ticket) {
    int index = indexOf(ticket);
    Map<String, @Nullable Object> results = new TreeMap<>();
    for (Possibility<Q> possibility : possibilities) {
      Object result = possibility.results[index];
      if (result != Marker.NOT_YET) {
        results.put(String.valueOf(result), result);
      }
    }
    return new ArrayList<>(results.values());
  }

  Q plainestState() {
    Comparator<Possibility<Q>> byCalls = Comparator.comparingLong(Possibility::callsInEffect);
    return possibilities.stream()
        .min(byCalls.thenComparingLong(possibility -> possibility.fingerprint))
        .orElseThrow()
        .state;
  }

  /** What a call that has taken effect adds to the fingerprint of a possibility. */
  private static long share(long ticket, @Nullable Object result) {
    return result == Marker.NOT_YET ? 0 : Fingerprints.pair(ticket, Fingerprints.of(result));
  }

  private int indexOf(long ticket) {
    for (int i = 0; i < open.size(); i++) {
      if (open.get(i).ticket() == ticket) {
        return i;
      }
    }
    return -1;
  }
}
