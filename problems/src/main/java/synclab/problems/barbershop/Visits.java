package synclab.problems.barbershop;

/**
 * When each customer was in the shop, told in arrivals: enough to say afterwards whether one was
 * turned away rightly.
 */
final class Visits {
  private static final byte STILL_IN = Byte.MAX_VALUE;

  /** For each visit, in the order of arrival, how many visits had begun when it ended. */
  private final byte[] leftAfter;

  private int arrivals;

  /** A bit for each visit that was turned away. */
  private int turnedAway;

  Visits(int most) {
    leftAfter = new byte[most];
  }

  /** Returns the number of the new visit. */
  int arrive() {
    leftAfter[arrivals] = STILL_IN;
    return arrivals++;
  }

  void leave(int visit, boolean served) {
    leftAfter[visit] = (byte) arrivals;
    if (!served) {
      turnedAway |= 1 << visit;
    }
  }

  int inShop() {
    int count = 0;
    for (int visit = 0; visit < arrivals; visit++) {
      count += leftAfter[visit] == STILL_IN ? 1 : 0;
    }
    return count;
  }

  int turnedAway() {
    return Integer.bitCount(turnedAway);
  }

  /**
   * Of the visits that were turned away, takes the one that met the fewest others who get served,
   * and returns the most of those that were in the shop at one moment of it. Whoever is still in
   * the shop may yet be served, and counts.
   */
  int thinnestCrowdAtARefusal() {
    int thinnest = Integer.MAX_VALUE;
    for (int visit = 0; visit < arrivals; visit++) {
      if (wasTurnedAway(visit)) {
        int most = 0;
        for (int moment = visit; moment < leftAfter[visit]; moment++) {
          most = Math.max(most, crowdAtArrivalOf(moment));
        }
        thinnest = Math.min(thinnest, most);
      }
    }
    return thinnest;
  }

  private int crowdAtArrivalOf(int newest) {
    int crowd = 0;
    for (int visit = 0; visit <= newest; visit++) {
      crowd += leftAfter[visit] > newest && !wasTurnedAway(visit) ? 1 : 0;
    }
    return crowd;
  }

  private boolean wasTurnedAway(int visit) {
    return (turnedAway & 1 << visit) != 0;
  }
}
