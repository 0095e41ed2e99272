package org.skerry.engine.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.skerry.api.PluginModule;
import org.skerry.provenance.StoreException;

/** Loads modules through {@link ServiceLoader}. The jars of all folders share one class loader. */
final class PluginJars {
  private static final String SERVICES = "META-INF/services/" + PluginModule.class.getName();

  private final ClassLoader builtIn = PluginModule.class.getClassLoader();
  private final List<URL> urls = new ArrayList<>();
  private final Map<String, Path> jarOfModule = new HashMap<>();

  private PluginJars() {}

  static List<PluginModule> modules(List<Path> folders) {
    var jars = new PluginJars();
    folders.stream().map(it -> it.toAbsolutePath().normalize()).distinct().forEach(jars::addFolder);
    return jars.load();
  }

  static PluginException unlinked(String what, Throwable e) {
    String cure =
        e instanceof UnsupportedClassVersionError
            ? "compile it with --release " + Runtime.version().feature()
            : "put the libraries that it needs beside it, or build it again against this Skerry";
    Throwable cause = e.getCause() == null ? e : e.getCause();
    return new PluginException(what + " cannot be loaded: " + cause + "; " + cure, e);
  }

  private void addFolder(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new PluginException(folder + " is not a folder; give the folder that holds the jars");
    }
    int before = jarOfModule.size();
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> jars = files.filter(PluginJars::isJar).sorted().toList();
      jars.forEach(this::addJar);
      if (!jars.isEmpty() && jarOfModule.size() == before) {
        throw new PluginException(
            "%s holds no plugin: none of %s names a module in %s"
                .formatted(folder, jars.stream().map(Path::getFileName).toList(), SERVICES));
      }
    } catch (IOException e) {
      throw new PluginException("cannot read the plugins: " + StoreException.reason(e), e);
    }
  }

  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  private void addJar(Path jar) {
    try (var zip = new ZipFile(jar.toFile())) {
      urls.add(jar.toUri().toURL());
      ZipEntry services = zip.getEntry(SERVICES);
      if (services != null) {
        new String(zip.getInputStream(services).readAllBytes(), UTF_8)
            .lines()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(name -> !name.isEmpty())
            .distinct()
            .forEach(module -> addModule(module, jar));
      }
    } catch (IOException e) {
      throw new PluginException(
          jar + " is a broken jar (" + e.getMessage() + "); build or copy it again", e);
    }
  }

  /** The class loader would silently take the first of two classes with one name. */
  private void addModule(String module, Path jar) {
    Path other = jarOfModule.put(module, jar);
    if (other != null || builtIn.getResource(module.replace('.', '/') + ".class") != null) {
      throw new PluginException(
          "name clash: %s and %s both hold %s; remove or rename one"
              .formatted(other == null ? "Skerry" : other, jar, module));
    }
  }

  private List<PluginModule> load() {
    ClassLoader loader =
        urls.isEmpty() ? builtIn : new URLClassLoader(urls.toArray(URL[]::new), builtIn);
    jarOfModule.forEach(
        (module, jar) -> {
          try {
            Class.forName(module, true, loader);
          } catch (ClassNotFoundException | LinkageError e) {
            throw unlinked(jar.toString(), e);
          }
        });
    var modules = new ArrayList<PluginModule>();
    try {
      ServiceLoader.load(PluginModule.class, loader).forEach(modules::add);
    } catch (ServiceConfigurationError e) {
      String message = String.valueOf(e.getMessage());
      String culprit =
          jarOfModule.entrySet().stream()
              .filter(it -> message.contains(it.getKey()))
              .map(it -> it.getValue().toString())
              .findFirst()
              .orElse("a plugin");
      throw new PluginException(
          "%s cannot be loaded: %s%s; a module is a public subclass of PluginModule with a public constructor"
              .formatted(culprit, message, e.getCause() == null ? "" : " (" + e.getCause() + ")"),
          e);
    }
    return modules;
  }
}
