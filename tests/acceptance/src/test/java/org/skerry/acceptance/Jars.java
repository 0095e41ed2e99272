package org.skerry.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** Builds plugin jars from source, as an outside author would. */
final class Jars {
  private Jars() {}

  /** The listing in the manual that declares a class. */
  static String fromManual(String className) throws IOException {
    return Pattern.compile("(?s)```java\n(.*?)```")
        .matcher(Files.readString(Skerry.ROOT.resolve("docs/plugins.md")))
        .results()
        .map(it -> it.group(1))
        .filter(it -> it.contains("class " + className + " "))
        .findFirst()
        .orElseThrow();
  }

  /** Compiles the module {@code org.example.NAME} into a jar. */
  static Path build(Path jar, String name, String source) throws IOException {
    Path work = Files.createTempDirectory(Files.createDirectories(jar.getParent()), "build");
    Path classes = Files.createDirectories(work.resolve("classes"));
    var arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    arguments.add(Files.writeString(work.resolve(name + ".java"), source).toString());
    var log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(status).as(log.toString(UTF_8)).isZero();
    try (var out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes)) {
      out.putNextEntry(new ZipEntry("META-INF/services/org.skerry.api.PluginModule"));
      out.write(("org.example." + name).getBytes(UTF_8));
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new ZipEntry(classes.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
