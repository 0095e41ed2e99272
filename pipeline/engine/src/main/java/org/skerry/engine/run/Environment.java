package org.skerry.engine.run;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Which Skerry this is, and where it runs. */
public final class Environment {
  private static final String UNKNOWN = "unknown";

  private Environment() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Environment.class.getPackage().getImplementationVersion(), UNKNOWN);
  }

  /** The launcher passes on the commit that it built. */
  public static String commit() {
    return System.getProperty("skerry.commit", UNKNOWN);
  }

  public static String host() {
    try {
      Path name = Path.of("/proc/sys/kernel/hostname");
      // Asking the network for the name can take seconds.
      return Files.exists(name)
          ? Files.readAllLines(name).get(0)
          : InetAddress.getLocalHost().getHostName();
    } catch (IOException e) {
      return UNKNOWN;
    }
  }

  static Map<String, String> describe() {
    var all = new LinkedHashMap<String, String>();
    all.put("skerry", version());
    all.put("commit", commit());
    all.put(
        "jvm", System.getProperty("java.vm.name") + " " + System.getProperty("java.vm.version"));
    all.put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    all.put("host", host());
    return all;
  }

  static List<String> libraries() {
    return Arrays.stream(System.getProperty("java.class.path", "").split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar"))
        .map(entry -> new File(entry).getName())
        .sorted()
        .toList();
  }
}
