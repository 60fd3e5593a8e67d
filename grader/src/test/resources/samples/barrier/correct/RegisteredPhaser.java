/**
 * Hands the job to a phaser that learns its parties after it is built.
 *
 * <p>Advisory: own-work
 */
class RegisteredPhaser {
final Phaser phaser = new Phaser();

RegisteredPhaser(int parties) { phaser.bulkRegister(parties); }

void await() { phaser.arriveAndAwaitAdvance(); }
}
