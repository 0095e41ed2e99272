package org.skerry.api;

import java.io.IOException;
import java.io.OutputStream;

/** The content of a file, which is made only when it is written. */
@Internal
@FunctionalInterface
public interface StreamedFile {
  /** Leaves the stream open. */
  void writeBytes(OutputStream out) throws IOException;
}
