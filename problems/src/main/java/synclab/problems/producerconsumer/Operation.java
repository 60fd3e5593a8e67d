package synclab.problems.producerconsumer;

/** One call of the queue; {@code item} is 0 where the method takes none. */
record Operation(Kind kind, int item) {
  enum Kind {
    ENQUEUE,
    DEQUEUE,
    SIZE,
    TRY_ENQUEUE,
    TRY_DEQUEUE
  }

  static final Operation DEQUEUE = new Operation(Kind.DEQUEUE, 0);
  static final Operation SIZE = new Operation(Kind.SIZE, 0);
  static final Operation TRY_DEQUEUE = new Operation(Kind.TRY_DEQUEUE, 0);

  static Operation enqueue(int item) {
    return new Operation(Kind.ENQUEUE, item);
  }

  static Operation tryEnqueue(int item) {
    return new Operation(Kind.TRY_ENQUEUE, item);
  }

  @Override
  public String toString() {
    return switch (kind) {
      case ENQUEUE -> "enqueue(" + item + ")";
      case DEQUEUE -> "dequeue()";
      case SIZE -> "size()";
      case TRY_ENQUEUE -> "tryEnqueue(" + item + ")";
      case TRY_DEQUEUE -> "tryDequeue()";
    };
  }
}
