package org.skerry.provenance;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * An open HDF5 file. jhdf finds the datasets; their bytes are read here, in slices, since jhdf maps
 * a whole dataset at once, which fails above 2 GiB.
 */
final class HdfReader {
  /** Up to this size, one read of the whole file is quicker than many of its parts. */
  static final int SMALL_FILE = 1 << 18;

  /** What is done with an open file. */
  interface Use<T> {
    T apply(HdfReader file) throws IOException;
  }

  private final Path path;
  private final HdfFile hdf;
  private final long size;
  private final byte @Nullable [] whole;

  private HdfReader(Path path, HdfFile hdf, long size, byte @Nullable [] whole) {
    this.path = path;
    this.hdf = hdf;
    this.size = size;
    this.whole = whole;
  }

  /**
   * Opens a file, uses it and closes it.
   *
   * @throws DamagedFileException if it is truncated, or not laid out as {@code use} expects
   * @throws IOException if it cannot be read, which says nothing about its content
   */
  static <T> T read(Path path, Use<T> use) throws IOException {
    byte[] whole = null;
    if (Files.size(path) <= SMALL_FILE) {
      whole = Files.readAllBytes(path);
    }
    try (HdfFile hdf = whole == null ? new HdfFile(path) : HdfFile.fromBytes(whole)) {
      var file = new HdfReader(path, hdf, hdf.size(), whole);
      long end = hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
      if (file.size < end) {
        throw file.damage("it is truncated, to " + file.size + " of " + end + " bytes");
      }
      return use.apply(file);
    } catch (DamagedFileException | StoreException e) {
      throw e;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RuntimeException e) {
      if (e.getCause() instanceof FileSystemException cause) {
        throw cause;
      }
      throw new DamagedFileException(path, "its structure cannot be read (" + e.getMessage() + ")");
    }
  }

  DamagedFileException damage(String fault) {
    return new DamagedFileException(path, fault);
  }

  Path path() {
    return path;
  }

  boolean hasBrokenFooter() {
    return whole != null && Footer.isBroken(whole);
  }

  long size() {
    return size;
  }

  /** An attribute of the node at a path, which is empty for the root; or else the empty text. */
  Object attribute(String node, String name) {
    Attribute attribute = node(node).getAttribute(name);
    return attribute == null ? "" : attribute.getData();
  }

  /** The path of every dataset. */
  Set<String> datasets() {
    var paths = new TreeSet<String>();
    collect(hdf, "", paths);
    return paths;
  }

  private static void collect(Group group, String prefix, Set<String> paths) {
    for (Node child : group.getChildren().values()) {
      if (child instanceof Group inner) {
        collect(inner, prefix + child.getName() + "/", paths);
      } else {
        paths.add(prefix + child.getName());
      }
    }
  }

  String text(String name) throws IOException {
    return (String) block(name).value();
  }

  Block block(String name) throws IOException {
    Dataset dataset = (Dataset) node(name);
    if (!isPlain(dataset)) {
      return Block.of(dataset.getData());
    }
    Block.Type type = typeOf(dataset);
    Block.Port source = source(dataset);
    int length = Math.toIntExact(dataset.getSizeInBytes() / type.bytes);
    var block =
        new Block(
            type,
            dataset.isScalar(),
            dataset.getDataType().getSize(),
            Array.newInstance(type.element, length));
    block.fillFrom(source);
    return block;
  }

  /** Describes a dataset as it is now, without holding it in memory. */
  Content.Entry describe(String name) throws IOException {
    Dataset dataset = (Dataset) node(name);
    return new Content.Entry(
        typeOf(dataset).label(),
        dataset.getSizeInBytes(),
        isPlain(dataset) ? sha256(dataset) : block(name).sha256(),
        attribute(name, "units").toString(),
        attribute(name, "long_name").toString());
  }

  private String sha256(Dataset dataset) throws IOException {
    Block.Port source = source(dataset);
    MessageDigest digest = Sha256.start();
    long left = dataset.getSizeInBytes();
    ByteBuffer slice = ByteBuffer.allocate((int) Math.min(Block.SLICE, left));
    for (; left > 0; left -= slice.limit()) {
      source.transfer(slice.clear().limit((int) Math.min(Block.SLICE, left)));
      digest.update(slice.rewind());
    }
    return Sha256.finish(digest);
  }

  /** Whether it lies as it was written, and has not been repacked into chunks. */
  private static boolean isPlain(Dataset dataset) {
    return dataset instanceof ContiguousDataset
        && !(dataset.getDataType() instanceof OrderedDataType type
            && !type.getByteOrder().equals(LITTLE_ENDIAN));
  }

  private Block.Type typeOf(Dataset dataset) {
    Class<?> element = dataset.getDataType().getJavaType();
    if (element == String.class && !dataset.isVariableLength()) {
      return Block.Type.TEXT;
    }
    for (Block.Type type : Block.Type.values()) {
      if (type.element == element && type.bytes == dataset.getDataType().getSize()) {
        return type;
      }
    }
    throw damage("the dataset " + dataset.getPath() + " has another type than was written");
  }

  private Block.Port source(Dataset dataset) {
    long[] next = {((ContiguousDataset) dataset).getDataAddress()};
    long bytes = dataset.getSizeInBytes();
    if (bytes > 0 && (next[0] < 0 || bytes > size - next[0])) {
      throw damage("the dataset " + dataset.getPath() + " lies outside the file");
    }
    return slice -> {
      if (whole != null) {
        int count = slice.remaining();
        slice.put(whole, (int) next[0], count);
        next[0] += count;
        return;
      }
      FileChannel channel = hdf.getHdfBackingStorage().getFileChannel();
      while (slice.hasRemaining()) {
        int count = channel.read(slice, next[0]);
        if (count < 0) {
          throw damage("it ends within the dataset " + dataset.getPath());
        }
        next[0] += count;
      }
    };
  }

  private Node node(String name) {
    Node node = hdf;
    for (int from = 0; from < name.length(); ) {
      int slash = name.indexOf('/', from);
      int to = slash < 0 ? name.length() : slash;
      node = ((Group) node).getChildren().get(name.substring(from, to));
      if (node == null) {
        throw damage("/" + name + " is missing");
      }
      from = to + 1;
    }
    return node;
  }
}
