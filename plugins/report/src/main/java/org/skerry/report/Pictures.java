package org.skerry.report;

import java.util.LinkedHashMap;
import java.util.Map;

/** The SVG files beside a report. */
final class Pictures {
  private final Map<String, String> files = new LinkedHashMap<>();

  /** Keeps a picture, and returns the name of its file. */
  String add(String subject, String svg) {
    String stem = subject.replaceAll("[^A-Za-z0-9_-]", "_");
    String name = stem + ".svg";
    for (int copy = 2; files.containsKey(name); copy++) {
      name = stem + "-" + copy + ".svg";
    }
    files.put(name, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n");
    return name;
  }

  Map<String, String> files() {
    return files;
  }
}
