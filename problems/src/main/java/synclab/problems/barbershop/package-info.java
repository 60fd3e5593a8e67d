/** The sleeping barber. */
package synclab.problems.barbershop;
