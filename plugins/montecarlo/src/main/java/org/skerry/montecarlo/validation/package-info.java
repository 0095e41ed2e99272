/** The comparison of a simulation with the exact result. Only this package sees both methods. */
package org.skerry.montecarlo.validation;
