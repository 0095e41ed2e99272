package org.skerry.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One headless browser, worked as a user would by the DevTools protocol. That goes through a pipe,
 * so no port is opened.
 */
final class Chromium {
  private static final Map<String, Integer> KEY_CODES =
      Map.of(
          "Tab",
          9,
          "Enter",
          13,
          "Escape",
          27,
          "End",
          35,
          "Home",
          36,
          "ArrowLeft",
          37,
          "ArrowUp",
          38,
          "ArrowRight",
          39,
          "ArrowDown",
          40);

  /** What every expression may use: the first element that matches, and all of them. */
  private static final String SHORTHANDS =
      "const $ = (it) => document.querySelector(it), $$ = (it) => [...document.querySelectorAll(it)];";

  private final Process process;
  private final InputStream replies;
  private final List<String> complaints = new ArrayList<>();
  private String session = "";
  private int calls;
  private int loads;

  Chromium(Path profile) throws IOException {
    var command =
        new ArrayList<>(List.of("sh", "-c", "exec chromium \"$@\" 3<&0 4>&1 >/dev/null", "sh"));
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-background-networking",
            "--remote-debugging-pipe",
            "--user-data-dir=" + profile,
            "about:blank"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    replies = new BufferedInputStream(process.getInputStream());
    String tab = field(call("Target.createTarget", "'url':'about:blank'"), "targetId");
    session =
        field(
            call("Target.attachToTarget", "'flatten':true,'targetId':'" + tab + "'"), "sessionId");
    List.of("Page", "Runtime", "Log").forEach(domain -> call(domain + ".enable", ""));
    call("Emulation.setFocusEmulationEnabled", "'enabled':true");
  }

  static boolean isInstalled() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "chromium")));
  }

  /** Shows a page on a screen that is so many pixels wide. */
  void open(Path page, int width) {
    call("Emulation.setEmulatedMedia", "'media':''");
    call(
        "Emulation.setDeviceMetricsOverride",
        "'width':" + width + ",'height':800,'deviceScaleFactor':1,'mobile':false");
    awaitPage(() -> call("Page.navigate", "'url':'" + page.toUri() + "'"));
  }

  /** Does what leads to another page, and waits until that is there. */
  void awaitPage(Runnable action) {
    int before = loads;
    action.run();
    while (loads == before) {
      receive();
    }
  }

  /** Lays the page out as for the printer, whose paper is as wide as the screen. */
  void previewPrint() {
    call("Emulation.setEmulatedMedia", "'media':'print'");
    ask("dispatchEvent(new Event('beforeprint'))");
  }

  /** The value of a JavaScript expression, as text. A list is joined with commas. */
  String ask(String expression) {
    String code =
        "(async () => {"
            + SHORTHANDS
            + "return encodeURIComponent(await ("
            + expression
            + "));})()";
    String encoded = Base64.getEncoder().encodeToString(code.getBytes(UTF_8));
    String decoded =
        "new TextDecoder().decode(Uint8Array.from(atob(`%s`), (it) => it.charCodeAt(0)))"
            .formatted(encoded);
    String reply =
        call("Runtime.evaluate", "'awaitPromise':true,'expression':'eval(" + decoded + ")'");
    if (reply.contains("\"exceptionDetails\"")) {
      throw new AssertionError(expression + " failed: " + reply);
    }
    return URLDecoder.decode(field(reply, "value"), UTF_8);
  }

  /** The text that the first match of a selector shows. */
  String text(String selector) {
    return ask("$(`" + selector + "`).innerText");
  }

  /** Scrolls to the element that an expression gives, and moves the mouse to its middle. */
  String hover(String element) {
    String place =
        ask(
            """
            (() => {
              const it = %s;
              it.scrollIntoView({block: "nearest", inline: "nearest"});
              const box = it.getBoundingClientRect();
              return `'x':${box.x + box.width / 2},'y':${box.y + box.height / 2}`;
            })()
            """
                .formatted(element));
    call("Input.dispatchMouseEvent", "'type':'mouseMoved'," + place);
    return place;
  }

  void click(String element) {
    String place = hover(element);
    for (String type : List.of("mousePressed", "mouseReleased")) {
      call(
          "Input.dispatchMouseEvent",
          "'type':'" + type + "','button':'left','clickCount':1," + place);
    }
  }

  void press(String... keys) {
    for (String key : keys) {
      String which = "'key':'" + key + "','windowsVirtualKeyCode':" + KEY_CODES.get(key);
      String text = key.equals("Enter") ? ",'text':'\\r'" : "";
      call("Input.dispatchKeyEvent", "'type':'keyDown'," + which + text);
      call("Input.dispatchKeyEvent", "'type':'keyUp'," + which);
    }
  }

  /** Types over the text of the first field that matches a selector. */
  void type(String selector, String text) {
    ask("($(`%s`).focus(), $(`%s`).select())".formatted(selector, selector));
    call("Input.insertText", "'text':'" + text.replace("\"", "\\u0022") + "'");
  }

  /** The script's errors and the refused requests since this was last asked. */
  List<String> takeComplaints() {
    List<String> taken = List.copyOf(complaints);
    complaints.clear();
    return taken;
  }

  /** It ends by itself when its pipe is closed. */
  void quit() throws IOException, InterruptedException {
    process.getOutputStream().close();
    if (!process.waitFor(30, TimeUnit.SECONDS)) {
      process.destroyForcibly();
    }
  }

  /** The parameters are the inside of a JSON object, with single quotes for double ones. */
  private String call(String method, String parameters) {
    String address = session.isEmpty() ? "" : "'sessionId':'" + session + "',";
    String request =
        "{'id':%s,%s'method':'%s','params':{%s}}\0".formatted(++calls, address, method, parameters);
    try {
      process.getOutputStream().write(request.replace('\'', '"').getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String start = "{\"id\":" + calls + ",";
    String reply = receive();
    while (!reply.startsWith(start)) {
      reply = receive();
    }
    if (reply.startsWith(start + "\"error\"")) {
      throw new AssertionError(method + " failed: " + reply);
    }
    return reply;
  }

  private String receive() {
    var bytes = new ByteArrayOutputStream();
    try {
      for (int next = replies.read(); next != 0; next = replies.read()) {
        if (next < 0) {
          throw new IOException("Chromium has ended");
        }
        bytes.write(next);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String message = bytes.toString(UTF_8);
    switch (message.startsWith("{\"method\"") ? field(message, "method") : "") {
      case "Page.loadEventFired" -> loads++;
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" ->
          complaints.add(message);
      default -> {}
    }
    return message;
  }

  private static String field(String json, String name) {
    Matcher value = Pattern.compile("\"" + name + "\":\"([^\"]*)\"").matcher(json);
    if (!value.find()) {
      throw new AssertionError("no " + name + " in " + json);
    }
    return value.group(1);
  }
}
