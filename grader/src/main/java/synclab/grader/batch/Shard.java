package synclab.grader.batch;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import synclab.grader.UsageException;

/** Slice {@code index} of {@code count}, counted from 1. */
record Shard(int index, int count) {
  static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,5})/(\\d{1,5})");

  static Shard parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (form.matches()) {
      Shard shard = new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new UsageException(
        "--shard must be I/N with I from 1 to N, such as 2/4, not '" + text + "'");
  }

  /** Deals the class out like cards, so that slices differ in size by one at most. */
  <T> List<T> of(List<T> sorted) {
    return IntStream.range(0, sorted.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(sorted::get)
        .toList();
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
