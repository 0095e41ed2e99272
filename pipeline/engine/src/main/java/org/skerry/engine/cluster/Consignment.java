package org.skerry.engine.cluster;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.skerry.provenance.Fields;
import org.skerry.provenance.Json;
import org.skerry.provenance.Store;
import org.skerry.provenance.WholeFile;

/**
 * The folder of one job array: {@code INDEX.orders} and, when that job has ended well, {@code
 * INDEX.receipts}. It is named {@code pid.array.host}, after the process that submitted it.
 */
public record Consignment(Path folder) {
  private static final String ORDERS = ".orders";
  private static final String RECEIPTS = ".receipts";

  /** Writes the orders of each job. */
  static Consignment create(Store store, String host, List<List<Order>> jobs) throws IOException {
    String name = "skerry-" + UUID.randomUUID().toString().substring(24);
    Path folder =
        Files.createDirectories(
            home(store).resolve(ProcessHandle.current().pid() + "." + name + "." + host));
    for (int index = 0; index < jobs.size(); index++) {
      List<?> orders = jobs.get(index).stream().map(Order::toJson).toList();
      Files.writeString(folder.resolve(index + ORDERS), Json.compact(orders));
      for (Order order : jobs.get(index)) {
        for (Map.Entry<String, byte[]> file : order.transcript().files().entrySet()) {
          if (!Files.exists(folder.resolve(file.getKey()))) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
          }
        }
      }
    }
    return new Consignment(folder);
  }

  static List<Consignment> all(Store store) {
    return Arrays.stream(filesIn(home(store)))
        .filter(it -> it.getName().matches("[0-9]+\\.skerry-[0-9a-f]+\\..*"))
        .map(it -> new Consignment(it.toPath()))
        .toList();
  }

  /** The name of its array. */
  String name() {
    return String.valueOf(folder.getFileName()).split("\\.", 3)[1];
  }

  public List<Order> orders(int index) throws IOException {
    List<?> orders = (List<?>) Json.parse(Files.readString(folder.resolve(index + ORDERS)));
    return orders.stream().map(Order::fromJson).toList();
  }

  /** Reports on a job's orders, by their keys. */
  public void acknowledge(int index, Map<String, Receipt> receipts) throws IOException {
    Map<String, Object> json = Json.object();
    receipts.forEach((key, receipt) -> json.put(key, receipt.toJson()));
    WholeFile.write(folder.resolve(index + RECEIPTS), Json.compact(Map.of("receipts", json)));
  }

  /** The indices of the jobs that have reported. */
  List<Integer> acknowledged() {
    return Arrays.stream(filesIn(folder))
        .map(File::getName)
        .filter(it -> it.endsWith(RECEIPTS))
        .map(it -> Integer.valueOf(it.substring(0, it.indexOf('.'))))
        .toList();
  }

  Map<String, Receipt> receipts(int index) throws IOException {
    Object json = Json.parse(Files.readString(folder.resolve(index + RECEIPTS)));
    return new Fields(json).map("receipts", Receipt::fromJson);
  }

  /** The last line that a job printed, if any. */
  String lastWords(int index) {
    try {
      return Files.readString(folder.resolve(index + ".log"))
          .strip()
          .lines()
          .reduce("", (a, b) -> b);
    } catch (IOException e) {
      return "";
    }
  }

  /** Shows other hosts that its submitter lives. */
  void touch() {
    boolean unused = folder.toFile().setLastModified(System.currentTimeMillis());
  }

  void delete() {
    Arrays.stream(filesIn(folder)).forEach(File::delete);
    boolean unused = folder.toFile().delete();
  }

  private static Path home(Store store) {
    return store.root().toAbsolutePath().resolve("cluster");
  }

  private static File[] filesIn(Path folder) {
    File[] files = folder.toFile().listFiles();
    return files == null ? new File[0] : files;
  }
}
