package org.skerry.api;

import java.util.Map;

/** Turns a run into pages and pictures. */
public interface Report {

  /** The text of each file to be written into the output folder, by its name. */
  Map<String, String> render(Results results);
}
