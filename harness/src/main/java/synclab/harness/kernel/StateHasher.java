package synclab.harness.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the whole state of a run: the solution's heap, the scenario's books, and every strand's
 * frames.
 *
 * <p>A strand is an object like any other, with no index in the hash. Those that nothing points to
 * are taken in an order that depends on their states alone. So two states that differ only in which
 * of several alike threads is where hash the same, and are searched once.
 */
final class StateHasher {
  private static final int VALUES_PER_STEP = 16;

  private final HeapWalk walk = new HeapWalk();
  private final List<Strand> hashed = new ArrayList<>();
  private Strand[] order = new Strand[16];
  private long[] keys = new long[16];

  static long combine(long hash, long value) {
    long mixed = (hash ^ value) * 0x9E3779B97F4A7C15L + 0x632BE59BD9B4E019L;
    return mixed ^ (mixed >>> 29);
  }

  static long scramble(long value) {
    return combine(combine(value, 1), 2);
  }

  /** The hash, or 0 if some of the state lies where it cannot be read. */
  long hash(Execution execution) {
    walk(execution, false);
    if (walk.sawCursor) {
      walk(execution, true);
    }
    execution.outcome.work += walk.size() / VALUES_PER_STEP;
    return walk.hidden ? 0 : walk.hash | 1;
  }

  private void walk(Execution execution, boolean exact) {
    walk.begin(exact);
    hashed.clear();
    for (Object holder : execution.heap.statics) {
      walk.reference(holder);
    }
    List<Object> roots = execution.heap.roots;
    for (int i = 0; i < roots.size(); i++) {
      walk.reference(roots.get(i));
    }
    drain();
    for (int i = 1; i < execution.strandCount; i++) {
      Strand strand = execution.strands[i];
      if (!strand.hasTwin && !strand.done) {
        walk.reference(strand);
        drain();
      }
    }
    int twins = sortTwins(execution);
    for (int i = 0; i < twins; i++) {
      walk.reference(order[i]);
      drain();
    }
    walk.reference(execution.strands[0]);
    drain();
    for (int i = 0; i < hashed.size(); i++) {
      footprint(hashed.get(i).footprint);
    }
  }

  private void drain() {
    for (Strand strand = walk.drain(); strand != null; strand = walk.drain()) {
      expand(strand);
    }
  }

  private int sortTwins(Execution execution) {
    if (order.length < execution.strandCount) {
      order = new Strand[2 * execution.strandCount];
      keys = new long[order.length];
    }
    int count = 0;
    for (int i = 1; i < execution.strandCount; i++) {
      Strand strand = execution.strands[i];
      if (!strand.done && walk.numberOf(strand) < 0) {
        long key = sortKey(strand);
        int at = count++;
        for (; at > 0 && keys[at - 1] > key; at--) {
          keys[at] = keys[at - 1];
          order[at] = order[at - 1];
        }
        keys[at] = key;
        order[at] = strand;
      }
    }
    return count;
  }

  private long sortKey(Strand strand) {
    long key = status(strand);
    CallStack stack = strand.stack;
    if (stack.depth == 0) {
      return combine(key, walk.peek(strand.body, 1));
    }
    for (int i = 0; i < stack.depth; i++) {
      Frame frame = stack.frames[i];
      key = combine(combine(key, frame.site), frame.primitives);
      int references = strand.execution.site(frame.site).references();
      for (int slot = 0; slot < references; slot++) {
        key = combine(key, walk.peek(frame.reference(slot), 1));
      }
    }
    return key;
  }

  private static long status(Strand strand) {
    long status = strand.role.hashCode();
    status = status << 8 | (strand.done ? 0 : strand.flags);
    status = status << 1 | (strand.done ? 1 : 0);
    status = status << 1 | (strand.daemon ? 1 : 0);
    status = status << 1 | (strand.inCall ? 1 : 0);
    status = status << 1 | (strand.notified ? 1 : 0);
    status = status << 1 | (strand.interrupted ? 1 : 0);
    status = status << 1 | (strand.freezable ? 1 : 0);
    status = status << 1 | (strand.frozen ? 1 : 0);
    status = status << 2 | (strand.optimistic == null ? 0 : strand.optimistic.overlapped() ? 1 : 2);
    return status << 1 | (strand.wait == Wait.NONE ? 1 : 0);
  }

  private void expand(Strand strand) {
    walk.mix(status(strand));
    if (strand.done) {
      return;
    }
    hashed.add(strand);
    walk.hidden |= strand.initialising > 0;
    walk.reference(strand.thread);
    CallStack stack = strand.stack;
    walk.mix(stack.depth);
    if (stack.depth == 0) {
      walk.reference(strand.body);
    }
    Site above = null;
    for (int i = stack.depth - 1; i >= 0; i--) {
      Frame frame = stack.frames[i];
      Site site = strand.execution.site(frame.site);
      walk.hidden |= !isWhole(frame, site, above);
      walk.mix(frame.site);
      walk.mix(frame.primitives);
      for (int slot = 0; slot < site.references(); slot++) {
        walk.reference(frame.reference(slot));
      }
      above = site;
    }
  }

  /** Whether no JDK frame, with state of its own, lies between this frame and the one above. */
  private boolean isWhole(Frame frame, Site site, @Nullable Site above) {
    if (site.kind() != Site.Kind.VIRTUAL) {
      return site.kind() == Site.Kind.DIRECT;
    }
    Layout receiver = walk.layout(Objects.requireNonNull(frame.reference(0)));
    return receiver.transparent
        || (!receiver.jdk && above != null && above.method().equals(site.target()));
  }

  /** Accesses to objects that nobody can reach any more cannot race, and are left out. */
  private void footprint(Footprint footprint) {
    long sum = 0;
    for (int i = 0; i < footprint.size(); i++) {
      Cell cell = footprint.cell(i);
      int number = walk.numberOf(cell.owner.object);
      if (number >= 0) {
        sum += combine(scramble(number), 2L * cell.key + (footprint.isWrite(i) ? 1 : 0));
      }
    }
    walk.mix(sum);
  }
}
