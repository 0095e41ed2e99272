package org.skerry.api;

import java.util.Optional;

/** The parameters and options at one point. Only declared ones can be read. */
public interface Settings {

  /**
   * The given value, or else the default.
   *
   * @throws InvalidValueException if there is neither
   */
  <T> T get(Parameter<T> parameter);

  /** The given value, or else the default, if there is either. */
  <T> Optional<T> find(Parameter<T> parameter);

  /** Tells the user of something doubtful. Equal warnings are shown once. */
  void warn(String message);
}
