package synclab.harness.explore;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.zip.CRC32;
import synclab.harness.kernel.Grain;
import synclab.harness.kernel.IntList;
import synclab.harness.kernel.Terms;

/**
 * A schedule as a word that can be pasted.
 *
 * <p>Format 1 is the character {@code 1} and then, in URL-safe Base64: a two-byte hash each of the
 * problem's id, the scenario's name and the rule's id; the spurious wake-ups allowed; the racy and
 * the written locations; the choices, with repeats counted; and a check byte. Numbers take seven
 * bits a byte.
 */
record Token(int problem, int scenario, int rule, Schedule schedule) {
  private static final char FORMAT = '1';
  private static final int MAX_CHOICES = 5_000_000;

  /** Why a token cannot be read. */
  static final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    Unreadable(String reason) {
      super(reason);
    }
  }

  static int hash(String name) {
    int hash = name.hashCode();
    return (hash ^ hash >>> 16) & 0xffff;
  }

  String encode() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int name : new int[] {problem, scenario, rule}) {
      out.write(name >> 8);
      out.write(name);
    }
    write(out, schedule.terms.spuriousWakeUps());
    write(out, schedule.terms.grain().racy());
    write(out, schedule.terms.grain().written());
    int[] choices = schedule.choices;
    for (int start = 0, end = 0; start < choices.length; start = end) {
      while (end < choices.length && choices[end] == choices[start]) {
        end++;
      }
      boolean repeats = end - start > 2;
      end = repeats ? end : start + 1;
      write(out, 2L * choices[start] + (repeats ? 1 : 0));
      if (repeats) {
        write(out, end - start);
      }
    }
    out.write(check(out.toByteArray(), out.size()));
    return FORMAT + Base64.getUrlEncoder().withoutPadding().encodeToString(out.toByteArray());
  }

  static Token decode(String text) throws Unreadable {
    String damaged = "This is no replay token, or it is damaged. Copy it whole from the report.";
    if (text.isEmpty() || text.charAt(0) != FORMAT) {
      boolean newer = !text.isEmpty() && text.charAt(0) > FORMAT && text.charAt(0) <= '9';
      throw new Unreadable(
          newer
              ? "This replay token has format " + text.charAt(0) + ", which needs a newer SyncLab."
              : damaged);
    }
    try {
      byte[] bytes = Base64.getUrlDecoder().decode(text.substring(1));
      if (bytes.length == 0 || bytes[bytes.length - 1] != check(bytes, bytes.length - 1)) {
        throw new Unreadable(damaged);
      }
      ByteBuffer in = ByteBuffer.wrap(bytes, 0, bytes.length - 1);
      return new Token(in.getChar(), in.getChar(), in.getChar(), readSchedule(in));
    } catch (IllegalArgumentException | BufferUnderflowException e) {
      throw new Unreadable(damaged);
    }
  }

  private static Schedule readSchedule(ByteBuffer in) {
    int spurious = (int) read(in);
    Terms terms = new Terms(new Grain(read(in), read(in)), spurious, null);
    IntList choices = new IntList();
    while (in.hasRemaining()) {
      long code = read(in);
      long count = (code & 1) == 0 ? 1 : read(in);
      if (code < 0
          || code > Integer.MAX_VALUE
          || count < 0
          || count > MAX_CHOICES - choices.size()) {
        throw new IllegalArgumentException();
      }
      for (int i = 0; i < count; i++) {
        choices.add((int) (code >> 1));
      }
    }
    return new Schedule(terms, choices.prefix(choices.size()));
  }

  private static byte check(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (byte) crc.getValue();
  }

  private static void write(ByteArrayOutputStream out, long number) {
    long rest = number;
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }

  private static long read(ByteBuffer in) {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      number |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }
}
