package org.skerry.engine.catalog;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.skerry.api.Plugin;
import org.skerry.provenance.Sha256;

/**
 * Works out which code a plugin can run, from the classes that its jar refers to. So a jar needs no
 * list of its dependencies, and cannot give a wrong one.
 */
final class CodeDigests {
  /** Guice only builds the plugins. It takes no part in a result. */
  private static final List<String> WIRING = List.of("com/google/inject/", "jakarta/inject/");

  private final Map<Class<?>, Code> byClass = new HashMap<>();
  private final Map<Path, Code> byLocation = new HashMap<>();
  private final Map<Path, Archive> archives = new HashMap<>();

  synchronized Code of(Class<?> type) {
    return byClass.computeIfAbsent(
        type,
        absent ->
            byLocation.computeIfAbsent(locationOf(type), it -> closure(it, type.getClassLoader())));
  }

  static boolean isBuiltIn(Class<?> type) {
    return type.getClassLoader().equals(Plugin.class.getClassLoader());
  }

  static Path locationOf(Class<?> type) {
    return path(type.getProtectionDomain().getCodeSource().getLocation());
  }

  /** The name of a jar, or of the module whose {@code target/classes} a folder is. */
  static String label(Path location) {
    int count = location.getNameCount();
    return location
        .getName(Files.isDirectory(location) && count > 2 ? count - 3 : count - 1)
        .toString();
  }

  private Code closure(Path start, ClassLoader loader) {
    Set<Path> found = new LinkedHashSet<>(List.of(start));
    for (var open = new ArrayDeque<>(found); !open.isEmpty(); ) {
      for (String name : archive(open.remove()).imports()) {
        if (WIRING.stream().noneMatch(name::startsWith)) {
          locate(name + ".class", loader).filter(found::add).ifPresent(open::add);
        }
      }
    }
    List<String> digests = found.stream().map(it -> archive(it).digest()).sorted().toList();
    return new Code(
        Sha256.of(String.join("\n", digests)),
        found.stream().map(CodeDigests::label).sorted().toList());
  }

  private Archive archive(Path location) {
    return archives.computeIfAbsent(location, Archive::read);
  }

  /** The jar or folder that holds a class, unless it is the JDK's or is missing. */
  private static Optional<Path> locate(String file, ClassLoader loader) {
    URL url = loader.getResource(file);
    if (url != null && url.getProtocol().equals("jar")) {
      try {
        return Optional.of(path(((JarURLConnection) url.openConnection()).getJarFileURL()));
      } catch (IOException e) {
        throw new PluginException("cannot read " + url, e);
      }
    }
    if (url != null && url.getProtocol().equals("file")) {
      String up = "../".repeat(Path.of(file).getNameCount());
      return Optional.of(path(url).resolve(up).normalize());
    }
    return Optional.empty();
  }

  private static Path path(URL url) {
    try {
      return Path.of(url.toURI());
    } catch (URISyntaxException e) {
      throw new PluginException("cannot find the code at " + url, e);
    }
  }
}
