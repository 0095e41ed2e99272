package org.skerry.api;

/**
 * One way to fill a {@link Role}.
 *
 * @param <T> what it provides
 */
public interface Component<T> extends Pluggable {

  Role<T> role();

  /**
   * Builds the ingredient for one point. It must be quick, and the result safe to share.
   *
   * @throws InvalidValueException if the values make no sense together
   */
  T create(Settings settings);
}
