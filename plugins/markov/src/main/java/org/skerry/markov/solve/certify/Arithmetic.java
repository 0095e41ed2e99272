package org.skerry.markov.solve.certify;

import org.skerry.api.Internal;

/** How many digits a residual is worked out with. */
@Internal
public enum Arithmetic {
  /** Several times quicker, and good enough to correct a mild chain by. It proves no bound. */
  DOUBLE,
  /** With 31 digits, and with a bound on what even they lose. */
  DOUBLE_DOUBLE
}
