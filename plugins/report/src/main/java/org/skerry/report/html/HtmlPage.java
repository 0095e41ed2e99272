package org.skerry.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.skerry.api.Internal;

/** What every page has in common. None may fetch anything from a network. */
@Internal
public final class HtmlPage {
  /** A later one overrides those before it. */
  private static final List<String> STYLES =
      List.of("report", "tables", "islands", "narrow", "print");

  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import \\{[^}]*} from \"\\./(.*)\";\\R");

  private HtmlPage() {}

  /**
   * Opens a page and its body.
   *
   * @param images where its pictures may come from, as a content security policy says it
   */
  public static Markup open(String title, String images) {
    String policy =
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src ";
    Markup html = new Markup().trusted("<!DOCTYPE html>\n").open("html", "lang", "en");
    html.open("head").empty("meta", "charset", "utf-8");
    html.empty("meta", "http-equiv", "Content-Security-Policy", "content", policy + images);
    html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.empty("link", "rel", "icon", "href", "data:,");
    html.leaf("title", title);
    html.open("style");
    STYLES.forEach(name -> html.trusted(resource(name + ".css")));
    html.close().close();
    return html.open("body").leaf("h1", title);
  }

  public static Markup close(Markup html) {
    return html.close().close().trusted("\n");
  }

  /** Says what a workflow is about, if it begins with a comment. */
  public static void lead(Markup html, String workflow) {
    String comment =
        workflow
            .lines()
            .takeWhile(line -> line.startsWith("#"))
            .filter(line -> !line.contains("yaml-language-server"))
            .map(line -> line.replaceFirst("^#+", "").strip())
            .collect(joining(" "));
    if (!comment.isBlank()) {
      html.leaf("p", comment, "class", "lead");
    }
  }

  /** A long list is folded, so that it does not push the results off the screen. */
  public static void warnings(Markup html, List<String> warnings, int open) {
    int shown = warnings.size() <= open + 1 ? warnings.size() : open;
    warnings.subList(0, shown).forEach(it -> html.leaf("p", it, "class", "warning"));
    if (shown < warnings.size()) {
      html.open("details", "class", "warning");
      html.leaf("summary", warnings.size() - shown + " more warnings");
      warnings.subList(shown, warnings.size()).forEach(it -> html.leaf("p", it));
      html.close();
    }
  }

  /** Links to files beside the page. */
  public static void files(Markup html, List<String> names) {
    names.forEach(
        name -> html.open("a", "href", address(name)).leaf("code", name).close().text(" "));
  }

  /** A relative path as the target of a link. */
  public static String address(String path) {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  /** Adds a JavaScript module, and before it those that it imports, as one script. */
  public static void script(Markup html, String module) {
    html.open("script", "type", "module");
    addModule(html, module, new HashSet<>());
    html.close();
  }

  private static void addModule(Markup html, String name, Set<String> added) {
    if (added.add(name)) {
      String text = resource(name);
      IMPORT.matcher(text).results().forEach(it -> addModule(html, it.group(1), added));
      html.trusted(IMPORT.matcher(text).replaceAll(""));
    }
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
