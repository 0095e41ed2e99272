package org.skerry.engine.workflow;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.UserFile;
import org.skerry.provenance.Run.Attachment;
import org.skerry.provenance.Sha256;
import org.skerry.provenance.StoreException;

/** The files that a workflow names. Each is read once, and a small one is kept with the run. */
public final class Attachments {
  private static final int LARGEST_KEPT = 16 << 20;

  private final Path workflow;
  private final List<Attachment> recorded;
  private final Map<String, Opened> opened = new LinkedHashMap<>();

  /** A file as it was when the run was planned. */
  public record Opened(Attachment attachment, Path path, FileTime modified) implements UserFile {
    @Override
    public String name() {
      return attachment.name();
    }

    @Override
    public long size() {
      return attachment.size();
    }

    @Override
    public InputStream open() throws IOException {
      if (attachment.bytes().isPresent()) {
        return new ByteArrayInputStream(attachment.bytes().get());
      }
      if (!Files.getLastModifiedTime(path).equals(modified) || Files.size(path) != size()) {
        throw new IOException(name() + " has changed since the run began");
      }
      return Files.newInputStream(path);
    }
  }

  /** Files beside a workflow, unless an earlier run has {@code recorded} what they must hold. */
  Attachments(Path workflow, List<Attachment> recorded) {
    this.workflow = workflow;
    this.recorded = recorded;
  }

  synchronized List<Attachment> all() {
    return opened.values().stream().map(Opened::attachment).toList();
  }

  synchronized Opened open(String name, Place place) {
    return opened.computeIfAbsent(name, absent -> load(name, place));
  }

  private Opened load(String name, Place place) {
    Optional<Attachment> earlier = recorded.stream().filter(it -> it.name().equals(name)).findAny();
    if (earlier.isPresent() && earlier.get().bytes().isPresent()) {
      return new Opened(earlier.get(), workflow, FileTime.fromMillis(0));
    }
    try {
      Opened file = read(name, workflow.resolveSibling(name));
      if (earlier.isPresent() && !earlier.get().sha256().equals(file.attachment.sha256())) {
        throw place.error(file.path + " is not the file that the run read", "put that one back");
      }
      return file;
    } catch (IOException | InvalidPathException e) {
      throw place.error(
          "cannot read %s: %s"
              .formatted(
                  Names.quote(name),
                  e instanceof IOException io ? StoreException.reason(io) : e.getMessage()),
          "a path is relative to the workflow file");
    }
  }

  private static Opened read(String name, Path path) throws IOException {
    FileTime modified = Files.getLastModifiedTime(path);
    if (!Files.isRegularFile(path)) {
      throw new IOException("it is not a file");
    }
    try (var in = new DigestInputStream(Files.newInputStream(path), Sha256.start())) {
      byte[] head = in.readNBytes(LARGEST_KEPT);
      long rest = in.transferTo(OutputStream.nullOutputStream());
      Optional<byte[]> kept = rest == 0 ? Optional.of(head) : Optional.empty();
      String digest = Sha256.finish(in.getMessageDigest());
      return new Opened(new Attachment(name, digest, head.length + rest, kept), path, modified);
    }
  }
}
