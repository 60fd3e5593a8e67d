package synclab.benchmarks.mutation;

import java.util.Locale;

/**
 * A source file with one mechanical change.
 *
 * @param operator the kind of change
 * @param change where it is and what it does; unique within the file, and free of line numbers so
 *     that it outlives edits to comments
 * @param source the changed file
 */
record Mutant(Operator operator, String change, String source) {
  enum Operator {
    WHILE_TO_IF,
    WAKE_ONE,
    LOCK_DROPPED,
    SIGNAL_DROPPED,
    WAIT_DROPPED,
    UPDATE_DROPPED,
    CONDITION_DROPPED,
    MOVED,
    OFF_BY_ONE,
    CALLBACK_DROPPED,
    CALLBACK_TWICE,
    FAIRNESS_OFF,
    VOLATILE_REMOVED;

    String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
