package org.skerry.provenance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import org.skerry.api.Internal;
import org.skerry.provenance.files.FileFormat;
import org.skerry.provenance.files.RunFileWriter;
import org.skerry.provenance.files.SharedText;
import org.skerry.provenance.files.TaskFile;

/**
 * One running workflow's folder in a store. It holds the files that are still being written, and
 * the list of tasks that the workflow has claimed, which {@link Cleanup} leaves alone. If the
 * process dies, the folder is in nobody's way.
 */
public final class Journal implements AutoCloseable {
  static final String CLAIMS = "claims";

  private static final Duration HEARTBEAT = Duration.ofSeconds(30);

  /** Generous, since the clocks of two hosts differ and a job may be suspended. */
  private static final Duration SILENCE = Duration.ofHours(1);

  private final Store store;
  private final Path folder;
  private final OutputStream claims;
  private final AtomicLong serial = new AtomicLong();
  private final Timer heartbeat = new Timer("skerry-journal", true);
  private volatile boolean withdrawn;

  /** Makes the store if need be, and a folder named {@code pid.nonce.host} in it. */
  public Journal(Store store, String host) throws IOException {
    this.store = store;
    String nonce = Long.toHexString(System.nanoTime());
    this.folder = store.work().resolve(ProcessHandle.current().pid() + "." + nonce + "." + host);
    Files.createDirectories(folder);
    if (!Files.exists(store.marker())) {
      try {
        mark(FileFormat.VERSION);
      } catch (IOException e) {
        throw StoreException.at(store.root(), e);
      }
    }
    this.claims = new FileOutputStream(folder.resolve(CLAIMS).toFile(), true);
    heartbeat.schedule(
        new TimerTask() {
          @Override
          public void run() {
            boolean unused = folder.toFile().setLastModified(System.currentTimeMillis());
          }
        },
        HEARTBEAT.toMillis(),
        HEARTBEAT.toMillis());
  }

  /** Says that this workflow needs a task. Call it before looking the task up. */
  public synchronized void claim(String task) throws IOException {
    try {
      claims.write((task + "\n").getBytes(US_ASCII));
    } catch (IOException e) {
      throw StoreException.at(store.root(), e);
    }
  }

  /** Writes a task's file under a temporary name, to be handed to {@link #commit}. */
  public Path write(TaskRecord record, Draft draft) throws IOException {
    Path file = temporary();
    try {
      TaskFile.write(file, record, draft.arrays());
    } catch (IOException e) {
      Files.deleteIfExists(file);
      throw StoreException.at(store.root(), e);
    } catch (RuntimeException e) {
      Files.deleteIfExists(file);
      throw e;
    }
    return file;
  }

  /** Waits until a written file is on the disk, and then gives it its name. */
  public void commit(Path written, TaskRecord record) throws IOException {
    publish(written, store.fileOf(record.id()));
  }

  /** Stores the run, and returns its file. */
  public Path commit(Run run) throws IOException {
    Path file = temporary();
    try {
      Path target = store.fileOf(run, RunFileWriter.write(file, run, this::keep));
      publish(file, target);
      withdrawClaims();
      return target;
    } catch (IOException e) {
      throw StoreException.at(store.root(), e);
    }
  }

  /** Copies a file of another store into this one, unless {@code check} objects to the copy. */
  @Internal
  public void copy(Path file, Path target, CopyCheck check) throws IOException {
    Path copy = temporary();
    try (OutputStream out = Files.newOutputStream(copy)) {
      Files.copy(file, out);
    }
    check.accept(copy);
    publish(copy, target);
  }

  /** Throws if a file is not as it should be. */
  @Internal
  public interface CopyCheck {
    void accept(Path copy) throws IOException;
  }

  /** Says that something else now protects the claimed tasks. */
  public void withdrawClaims() {
    withdrawn = true;
  }

  /** Stores a piece of a {@link SharedText}, unless a sound copy is there. */
  @Internal
  public void keep(String id, byte[] piece) throws IOException {
    claim(id);
    Path target = SharedText.fileOf(store.runs(), id);
    if (!Arrays.equals(piece, SharedText.read(target).orElse(null))) {
      if (store.version() < FileFormat.SHARING_VERSION) {
        mark(FileFormat.SHARING_VERSION);
      }
      Path file = temporary();
      SharedText.write(file, piece);
      publish(file, target);
    }
  }

  private void mark(long version) throws IOException {
    publish(Files.writeString(temporary(), version + "\n"), store.marker());
  }

  private Path temporary() {
    return folder.resolve(serial.incrementAndGet() + ".part");
  }

  private void publish(Path written, Path target) throws IOException {
    try (FileChannel channel = FileChannel.open(written, WRITE)) {
      channel.force(true);
    } catch (IOException e) {
      throw StoreException.at(store.root(), e); // NFS may report a full disk only here.
    }
    try {
      Files.move(written, target, ATOMIC_MOVE);
    } catch (NoSuchFileException e) {
      Files.createDirectories(target.resolveSibling(""));
      Files.move(written, target, ATOMIC_MOVE);
    }
  }

  /**
   * Removes unfinished files. The claims of a run that was not stored stay, to protect its work.
   */
  @Override
  public synchronized void close() throws IOException {
    heartbeat.cancel();
    claims.close();
    for (Path file : Store.list(folder)) {
      if (!file.endsWith(CLAIMS)) {
        Files.deleteIfExists(file);
      }
    }
    if (withdrawn) {
      Files.deleteIfExists(folder.resolve(CLAIMS));
      Files.deleteIfExists(folder);
    }
  }

  static List<String> claimsIn(Path folder) throws IOException {
    try {
      // A full disk may have cut a line short, and run it into the next.
      return Files.readAllLines(folder.resolve(CLAIMS), ISO_8859_1).stream()
          .filter(line -> line.length() >= Store.ID_LENGTH)
          .map(line -> line.substring(line.length() - Store.ID_LENGTH))
          .toList();
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }

  /** Whether the process that owns a folder named {@code pid.nonce.host} may still be running. */
  public static boolean isAlive(Path folder, String host, Instant now) {
    String[] name = String.valueOf(folder.getFileName()).split("\\.", 3);
    if (name.length == 3 && name[2].equals(host) && name[0].matches("[0-9]{1,18}")) {
      return ProcessHandle.of(Long.parseLong(name[0])).isPresent();
    }
    return Instant.ofEpochMilli(folder.toFile().lastModified()).plus(SILENCE).isAfter(now);
  }
}
