package org.skerry.islands;

import java.math.BigDecimal;
import org.skerry.api.Role;

/** The energetics of a hop without a field. {@link Rates} adds the field and the temperature. */
@FunctionalInterface
public interface RateLaw {

  Role<RateLaw> ROLE = new Role<>("rates", "the energy barrier of each move", RateLaw.class);

  /**
   * The barrier in eV for an atom with these numbers of bonds, each from 0 to 3. A corner jump
   * passes a site with no bond, so it is asked for as {@code (before, 0)}.
   *
   * <p>It is a decimal so that barriers which obey detailed balance on paper obey it exactly: in a
   * cold chain, a rounding error in the sixteenth digit would drive currents of its own.
   */
  BigDecimal barrier(int bondsBefore, int bondsAfter);
}
