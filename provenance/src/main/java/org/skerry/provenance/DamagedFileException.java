package org.skerry.provenance;

import java.nio.file.Path;

/** A file is not what was written. */
public final class DamagedFileException extends RuntimeException {
  private final String fault;

  DamagedFileException(Path file, String fault) {
    super(file + " is damaged: " + fault);
    this.fault = fault;
  }

  /** What is wrong, without the file's name. */
  public String fault() {
    return fault;
  }
}
