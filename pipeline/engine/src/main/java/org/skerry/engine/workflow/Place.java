package org.skerry.engine.workflow;

/**
 * Where something was typed.
 *
 * @param source a file, or an option of the command
 * @param line counted from 1; 0 if the source has no lines
 * @param text that line
 */
public record Place(String source, int line, String text) {

  public static Place of(String source) {
    return new Place(source, 0, "");
  }

  public WorkflowException error(String cause, String cure) {
    return new WorkflowException(this, cause, cure);
  }

  @Override
  public String toString() {
    return line > 0 ? source + ":" + line : source;
  }
}
