/** Building water: atoms that bond only in complete sets. */
package synclab.problems.h2o;
