package org.skerry.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.skerry.provenance.Json;

/** What a command printed, and its exit status. */
public record Reply(int status, String out, String err) {
  /** An object of a JSON reply, such as a row. A null counts as missing. */
  public record Fields(Map<?, ?> all) {
    public boolean has(String name) {
      return all.containsKey(name);
    }

    public Object get(String name) {
      assertThat(has(name)).as("%s in %s", name, all).isTrue();
      return all.get(name);
    }

    public double number(String name) {
      return get(name).equals("inf")
          ? Double.POSITIVE_INFINITY
          : ((Number) get(name)).doubleValue();
    }

    public long integer(String name) {
      return (Long) get(name);
    }

    public String text(String name) {
      return (String) get(name);
    }

    public Fields object(String name) {
      return new Fields((Map<?, ?>) get(name));
    }

    public List<Fields> list(String name) {
      return ((List<?>) get(name)).stream().map(it -> new Fields((Map<?, ?>) it)).toList();
    }
  }

  /** Waits for a process to end. */
  public static Reply of(Process process) throws InterruptedException {
    var err =
        CompletableFuture.supplyAsync(
            () -> read(process.getErrorStream()), task -> new Thread(task).start());
    String out = read(process.getInputStream());
    return new Reply(process.waitFor(), out, err.join());
  }

  /** This reply, after asserting that its status is 0. */
  public Reply ok() {
    return exits(0);
  }

  public Reply exits(int expected) {
    assertThat(status).as("the exit status, after%n%s%.2000s", err, out).isEqualTo(expected);
    return this;
  }

  public Fields json() {
    return new Fields((Map<?, ?>) Json.parse(out));
  }

  public List<Fields> rows() {
    return json().list("rows");
  }

  /** The number of tasks by stage, for {@code computed}, {@code cached} or {@code failed}. */
  @SuppressWarnings("unchecked")
  public Map<String, Long> counts(String outcome) {
    return (Map<String, Long>) json().get(outcome);
  }

  /** The ID of the run. */
  public String run() {
    return json().text("run");
  }

  private static String read(InputStream in) {
    try (in) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
