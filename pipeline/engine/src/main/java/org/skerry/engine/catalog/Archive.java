package org.skerry.engine.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.skerry.provenance.Sha256;

/**
 * A jar or a folder of classes.
 *
 * @param digest covers the names and bytes of its entries, but no order, time or note of the build
 * @param imports one class from each package outside it to which it refers
 */
record Archive(String digest, List<String> imports) {

  /** A folder in which to remember what each jar holds, which spares unpacking it at each start. */
  private static final String MEMO_PROPERTY = "skerry.cache";

  private interface Entry {
    InputStream open() throws IOException;
  }

  static Archive read(Path location) {
    try {
      if (Files.isDirectory(location)) {
        return folder(location);
      }
      String memo = System.getProperty(MEMO_PROPERTY);
      return memo == null ? jar(location) : remembered(location, Path.of(memo));
    } catch (IOException e) {
      throw new PluginException(location + " is broken: " + e.getMessage(), e);
    }
  }

  private static Archive remembered(Path jar, Path folder) throws IOException {
    byte[] bytes = Files.readAllBytes(jar);
    var first = new CRC32();
    var second = new CRC32C();
    first.update(bytes);
    second.update(bytes);
    Path memo = folder.resolve(bytes.length + "-" + first.getValue() + "-" + second.getValue());
    try {
      List<String> lines = Files.readAllLines(memo);
      if (lines.size() > 1 && lines.get(lines.size() - 1).isEmpty()) {
        return new Archive(lines.get(0), lines.subList(1, lines.size() - 1));
      }
    } catch (IOException e) {
      // This jar is new.
    }
    Archive archive = jar(jar);
    var lines = new ArrayList<>(List.of(archive.digest));
    lines.addAll(archive.imports);
    lines.add("");
    try {
      Path draft = Files.createDirectories(folder).resolve(System.nanoTime() + ".part");
      Files.move(Files.write(draft, lines), memo, ATOMIC_MOVE);
    } catch (IOException e) {
      // An installation may be read-only, and then only starts a little more slowly.
    }
    return archive;
  }

  private static Archive jar(Path file) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      var entries = new TreeMap<String, Entry>();
      for (ZipEntry entry : zip.stream().filter(it -> !it.isDirectory()).toList()) {
        entries.put(entry.getName(), () -> zip.getInputStream(entry));
      }
      return of(entries);
    }
  }

  private static Archive folder(Path root) throws IOException {
    var entries = new TreeMap<String, Entry>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        entries.put(name, () -> Files.newInputStream(file));
      }
    }
    return of(entries);
  }

  private static Archive of(SortedMap<String, Entry> entries) throws IOException {
    entries
        .keySet()
        .removeIf(it -> it.equals("META-INF/MANIFEST.MF") || it.startsWith("META-INF/maven/"));
    MessageDigest digest = Sha256.start();
    Set<String> classes = new HashSet<>();
    for (var entry : entries.entrySet()) {
      try (InputStream in = entry.getValue().open()) {
        byte[] bytes = in.readAllBytes();
        digest.update((entry.getKey() + "\0" + bytes.length + "\0").getBytes(UTF_8));
        digest.update(bytes);
        if (entry.getKey().endsWith(".class")) {
          classes.addAll(classesIn(bytes));
        }
      }
    }
    var byPackage = new TreeMap<String, String>();
    classes.stream()
        .filter(name -> !name.startsWith("java/") && !entries.containsKey(name + ".class"))
        .sorted()
        .forEach(name -> byPackage.putIfAbsent(name.substring(0, name.lastIndexOf('/') + 1), name));
    return new Archive(Sha256.finish(digest), List.copyOf(byPackage.values()));
  }

  /** The classes in a constant pool; see section 4.4 of the specification of the JVM. */
  private static List<String> classesIn(byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    try {
      int[] starts = new int[file.position(8).getChar()];
      var names = new ArrayList<Integer>();
      for (int i = 1; i < starts.length; i++) {
        int tag = file.get();
        starts[i] = file.position();
        if (tag == 7) {
          names.add((int) file.getChar(starts[i]));
        }
        file.position(starts[i] + constantLength(tag, file));
        i += tag == 5 || tag == 6 ? 1 : 0;
      }
      return names.stream()
          .map(i -> new String(bytes, starts[i] + 2, file.getChar(starts[i]), UTF_8))
          .filter(name -> !name.startsWith("["))
          .toList();
    } catch (RuntimeException e) {
      return List.of(); // The JVM cannot run it either.
    }
  }

  private static int constantLength(int tag, ByteBuffer file) {
    return switch (tag) {
      case 1 -> 2 + file.getChar(file.position());
      case 7, 8, 16, 19, 20 -> 2;
      case 15 -> 3;
      case 5, 6 -> 8;
      default -> 4;
    };
  }
}
