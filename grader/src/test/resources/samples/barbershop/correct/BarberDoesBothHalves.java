/**
 * The barber runs both halves, one after the other.
 */
class BarberDoesBothHalves {
record Customer(Runnable getHaircut, CountDownLatch done) {}

final BlockingQueue<Customer> room;

BarberDoesBothHalves(int chairs) { room = new ArrayBlockingQueue<>(chairs); }

boolean customer(Runnable getHaircut) throws InterruptedException { Customer me = new Customer(getHaircut, new CountDownLatch(1)); if (!room.offer(me)) return false; me.done().await(); return true; }

void barber(Runnable cutHair) throws InterruptedException { Customer next = room.take(); cutHair.run(); next.getHaircut().run(); next.done().countDown(); }
}
