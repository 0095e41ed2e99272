package org.skerry.provenance;

import java.io.IOException;
import java.util.Map;
import java.util.Set;

/**
 * What task files and run files share. The root names the kind of file and its version, and holds
 * the digest of {@code /record}, which in turn holds the digest of every other dataset.
 */
final class Format {
  static final long VERSION = 1;
  static final String TASK = "skerry-task";
  static final String RUN = "skerry-run";

  private static final String RECORD = "record";

  private Format() {}

  static StreamedDataset seal(HdfWriter root, String kind, String record) {
    root.attribute("format", kind)
        .attribute("format_version", VERSION)
        .attribute("record_sha256", Sha256.of(record));
    return root.dataset(RECORD, Block.of(record), "", "how this file was made, as JSON");
  }

  static String kind(HdfReader file) {
    if (file.attribute("", "format_version") instanceof Number version) {
      refuseNewer(version.longValue(), file.path());
      if (version.longValue() != VERSION) {
        throw file.damage("there is no format version " + version);
      }
      return file.attribute("", "format").toString();
    }
    return "";
  }

  static void refuseNewer(long version, Object what) {
    if (version > VERSION) {
      throw new StoreException(
          "%s has format version %s, and this Skerry reads up to version %s; use a newer Skerry"
              .formatted(what, version, VERSION));
    }
  }

  /** The record of a file of the given kind, checked against its digest. */
  static String record(HdfReader file, String kind) throws IOException {
    if (!kind(file).equals(kind)) {
      throw file.damage("it is not marked as a " + kind + " file");
    }
    String record = file.text(RECORD);
    if (!Sha256.of(record).equals(file.attribute("", "record_sha256"))) {
      throw file.damage("its record was altered");
    }
    return record;
  }

  /** Checks that the file holds the given datasets, by path, and no others. */
  static void check(HdfReader file, Map<String, Content.Entry> expected) throws IOException {
    Set<String> found = file.datasets();
    for (var entry : expected.entrySet()) {
      if (!file.describe(entry.getKey()).matches(entry.getValue())) {
        throw altered(file, entry.getKey());
      }
      found.remove(entry.getKey());
    }
    found.remove(RECORD);
    if (!found.isEmpty()) {
      throw file.damage("the dataset /" + found.iterator().next() + " was added");
    }
  }

  static Block load(HdfReader file, String name, Content.Entry expected) throws IOException {
    Block block = file.block(name);
    if (!block.type.label().equals(expected.type()) || !block.sha256().equals(expected.sha256())) {
      throw altered(file, name);
    }
    return block;
  }

  private static DamagedFileException altered(HdfReader file, String name) {
    return file.damage("the dataset /" + name + " does not match its digest");
  }
}
