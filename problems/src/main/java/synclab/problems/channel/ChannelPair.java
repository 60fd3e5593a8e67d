package synclab.problems.channel;

import org.jspecify.annotations.Nullable;

/** The methods of a solution. Its constructor takes the capacities of channels 0 and 1. */
public interface ChannelPair {
  boolean send(int channel, int message);

  @Nullable Integer receive(int channel);

  @Nullable Integer select();

  void close(int channel);
}
