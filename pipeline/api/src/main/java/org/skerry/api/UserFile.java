package org.skerry.api;

import java.io.IOException;
import java.io.InputStream;

/** A file that a workflow names. Its content enters the key; its path does not. */
public interface UserFile {

  /** The path as the user typed it, for messages only. */
  String name();

  /** The length in bytes. */
  long size();

  InputStream open() throws IOException;
}
