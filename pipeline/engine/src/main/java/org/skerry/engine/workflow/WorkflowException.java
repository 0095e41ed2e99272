package org.skerry.engine.workflow;

/** The workflow cannot be run as it stands. */
public final class WorkflowException extends RuntimeException {
  private final transient Place place;
  private final String fault;
  private final String cure;

  WorkflowException(Place place, String fault, String cure) {
    super(place + ": " + fault + "; " + cure);
    this.place = place;
    this.fault = fault;
    this.cure = cure;
  }

  public Place place() {
    return place;
  }

  public String fault() {
    return fault;
  }

  public String cure() {
    return cure;
  }
}
