package synclab.problems.barbershop;

import java.util.List;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;

/**
 * The sleeping barber: one haircut at a time, a waiting room of fixed size, and no room for the
 * rest.
 */
public final class BarbershopProblem implements Problem<BarbershopProblem.Calls> {
  /** The methods of a solution. */
  public interface Calls {
    boolean customer(Runnable getHaircut);

    void barber(Runnable cutHair);
  }

  static final Rule HAIRCUTS =
      Rule.required(
          "haircuts",
          "The k-th getHaircut and the k-th cutHair are one haircut. It begins after its barber and customer have called and the haircut before has ended, and it ends before either returns.",
          "how do barber and customer each learn that the other is there, and that the other is done?");
  static final Rule SEATING =
      Rule.required(
          "seating",
          "During a haircut, exactly as many customers wait as there are chairs, and the rest are turned away at once. Nobody is turned away from a shop with room.",
          "at which moment does a customer take a chair, and at which does it become free again?");
  static final Rule IN_ORDER =
      Rule.advisory(
          "in-order",
          "A customer who is waiting before another calls is served first.",
          "when the barber calls for the next customer, what decides who comes?");

  @Override
  public String id() {
    return "barbershop";
  }

  @Override
  public String title() {
    return "The sleeping barber";
  }

  @Override
  public int order() {
    return 80;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "Barbershop", int.class);
  }

  @Override
  public List<Rule> rules() {
    return List.of(HAIRCUTS, SEATING, IN_ORDER);
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    List<Rule> required = List.of(HAIRCUTS, SEATING);
    return List.of(
        Scenario.core("1 chair and 1 customer", required, run -> openDay(run, 1, 1)),
        Scenario.core(
            "a sleeping barber, and a haircut with one slow half",
            required,
            BarbershopProblem::slowHalf),
        Scenario.core(
            "1 chair and 2 customers who come during a haircut",
            required,
            run -> rushes(run, 1, 2, 1)),
        Scenario.core(
            "1 chair and 3 customers who come during one half of a haircut",
            required,
            BarbershopProblem::rushAtSlowHalf),
        Scenario.core(
            "2 chairs that fill one by one during a haircut", rules(), run -> oneByOne(run, 2, 0)),
        Scenario.core("1 chair and 3 customers", required, run -> openDay(run, 1, 3)),
        Scenario.large("2 chairs and 4 customers", required, run -> openDay(run, 2, 4)),
        Scenario.sampled(
            "1 to 4 chairs and too many customers, during 1 or 2 haircuts",
            required,
            BarbershopProblem::anyRushes),
        Scenario.sampled(
            "2 to 4 chairs that fill one by one, and up to 2 newcomers",
            rules(),
            run -> oneByOne(run, 2 + run.choose(3), run.choose(3))),
        Scenario.sampled(
            "1 to 3 chairs and up to 5 customers who come up to 3 times",
            required,
            BarbershopProblem::regulars));
  }

  private static void openDay(Run<Calls> run, int chairs, int customers) {
    Shop shop = new Shop(run, chairs, customers);
    shop.addBarber(customers);
    shop.addCustomers(customers, 1);
    shop.close();
  }

  /** Shows how each side waits for the other, before the haircut and at its end. */
  private static void slowHalf(Run<Calls> run) {
    Shop shop = new Shop(run, 1, 1);
    shop.pauseEitherHalf();
    shop.addBarber(1);
    run.settle();
    shop.addCustomers(1, 1);
    run.settle();
    shop.resumeHaircuts();
    shop.close();
  }

  /** Shows a lock that is held while one side waits for the other's half. */
  private static void rushAtSlowHalf(Run<Calls> run) {
    Shop shop = new Shop(run, 1, 4);
    shop.pauseEitherHalf();
    shop.addBarber(4);
    if (shop.startPausedHaircut()) {
      shop.addCustomers(3, 1);
      shop.expectSomebodyTurnedAway();
    }
  }

  /** The barber makes a call too many, which must find nobody to serve. */
  private static void regulars(Run<Calls> run) {
    int customers = 1 + run.choose(5);
    int visits = 1 + run.choose(3);
    Shop shop = new Shop(run, 1 + run.choose(3), customers * visits);
    shop.addBarber(customers * visits + 1);
    shop.addCustomers(customers, visits);
    shop.close();
  }

  private static void anyRushes(Run<Calls> run) {
    int chairs = 1 + run.choose(4);
    rushes(run, chairs, chairs + 1 + run.choose(3), 1 + run.choose(2));
  }

  /**
   * A second rush shows whether the first, and those it turned away, left the count of chairs
   * right.
   */
  private static void rushes(Run<Calls> run, int chairs, int crowd, int times) {
    Shop shop = new Shop(run, chairs, times * (1 + crowd));
    shop.addBarber(times * (1 + crowd));
    for (int i = 0; i < times && shop.pauseNextHaircut(); i++) {
      shop.addCustomers(crowd, 1);
      shop.expectFullWaitingRoom(crowd);
      shop.resumeHaircuts();
      shop.expectEmpty();
    }
    shop.close();
  }

  private static void oneByOne(Run<Calls> run, int chairs, int newcomers) {
    Shop shop = new Shop(run, chairs, 2 + chairs + newcomers);
    shop.addBarber(2 + chairs + newcomers);
    if (shop.pauseNextHaircut()) {
      for (int i = 0; i < chairs; i++) {
        shop.addCustomers(1, 1);
        shop.settleAndRememberTheLine();
      }
      shop.addCustomers(1, 1);
      shop.expectFullWaitingRoom(chairs + 1);
      shop.resumeHaircuts();
      shop.addCustomers(newcomers, 1);
    }
    shop.close();
  }
}
