package org.skerry.api;

/** The workflow is wrong. The engine adds the file and the line at which the parameter is set. */
public final class InvalidValueException extends RuntimeException {
  private final transient Parameter<?> parameter;
  private final String cure;

  /**
   * Blames one parameter.
   *
   * @param cause what is wrong, in the user's terms
   * @param cure what most likely mends it
   */
  public InvalidValueException(Parameter<?> parameter, String cause, String cure) {
    super(cause);
    this.parameter = parameter;
    this.cure = cure;
  }

  public Parameter<?> parameter() {
    return parameter;
  }

  public String cure() {
    return cure;
  }
}
