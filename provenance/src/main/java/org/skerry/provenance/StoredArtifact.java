package org.skerry.provenance;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Artifact;
import org.skerry.provenance.hdf.DatasetValue;

/**
 * A result in the store. Its arrays are loaded, and checked, when first asked for.
 *
 * <p>They stay in memory while it is {@link #pin pinned} by a running task. While it is only {@link
 * #await awaited} by a later one, the collector may take them if the heap runs short. Otherwise
 * they go with the next collection.
 */
public final class StoredArtifact implements Artifact {
  private final TaskRecord record;
  private final Shelf shelf;
  private final Function<String, DatasetValue> load;

  private WeakReference<@Nullable LoadedArrays> loaded = new WeakReference<>(null);
  private int pins;
  private int waits;

  @SuppressWarnings("UnusedVariable") // strong, soft or null, as the arrays are needed
  private @Nullable Object reference;

  StoredArtifact(TaskRecord record, Shelf shelf) {
    this(record, shelf, name -> shelf.load(record, name));
  }

  StoredArtifact(TaskRecord record, Shelf shelf, Function<String, DatasetValue> load) {
    this.record = record;
    this.shelf = shelf;
    this.load = load;
  }

  public TaskRecord record() {
    return record;
  }

  /**
   * Keeps the arrays of this result, and of those that it links to, until {@code run} is called.
   */
  public Runnable pin() {
    return hold(1, 0);
  }

  /** As {@link #pin}, but only for as long as the heap has room. */
  public Runnable await() {
    return hold(0, 1);
  }

  private Runnable hold(int morePins, int moreWaits) {
    var reached = new LinkedHashSet<StoredArtifact>();
    reach(reached);
    reached.forEach(it -> it.count(morePins, moreWaits));
    return () -> reached.forEach(it -> it.count(-morePins, -moreWaits));
  }

  private void reach(Set<StoredArtifact> reached) {
    if (reached.add(this)) {
      for (Reference link : record.content().links().values()) {
        shelf.atHand(link).ifPresent(it -> it.reach(reached));
      }
    }
  }

  private synchronized void count(int morePins, int moreWaits) {
    pins += morePins;
    waits += moreWaits;
    LoadedArrays held = loaded.get();
    reference = held == null || pins > 0 ? held : waits > 0 ? new SoftReference<>(held) : null;
  }

  private synchronized LoadedArrays loaded() {
    LoadedArrays held = loaded.get();
    if (held == null) {
      held = new LoadedArrays();
      loaded = new WeakReference<>(held);
      count(0, 0);
    }
    return held;
  }

  /** Takes the arrays that were just written, which spares reading them back. */
  void adopt(Map<String, DatasetValue> arrays) {
    LoadedArrays held = loaded();
    arrays.forEach((name, array) -> once(held.arrays, name, () -> array));
  }

  DatasetValue array(String name) {
    if (!record.content().datasets().containsKey(name)) {
      throw missing("dataset", name);
    }
    return (DatasetValue) once(loaded().arrays, name, () -> load.apply(name));
  }

  @Override
  public boolean has(String name) {
    Content content = record.content();
    return content.values().containsKey(name)
        || content.datasets().containsKey(name)
        || content.links().containsKey(name);
  }

  @Override
  public double number(String column) {
    return value(column, Number.class).doubleValue();
  }

  @Override
  public long integer(String column) {
    return value(column, Long.class);
  }

  @Override
  public boolean flag(String column) {
    return value(column, Boolean.class);
  }

  @Override
  public String text(String name) {
    return record.content().values().containsKey(name)
        ? value(name, String.class)
        : dataset(name, String.class);
  }

  @Override
  public double[] doubles(String dataset) {
    return dataset(dataset, double[].class);
  }

  @Override
  public long[] longs(String dataset) {
    return dataset(dataset, long[].class);
  }

  @Override
  public int[] ints(String dataset) {
    return dataset(dataset, int[].class);
  }

  @Override
  public byte[] bytes(String dataset) {
    return dataset(dataset, byte[].class);
  }

  @Override
  public Artifact linked(String name) {
    Reference link = record.content().links().get(name);
    if (link == null) {
      throw missing("link", name);
    }
    return shelf.follow(link);
  }

  @Override
  @SuppressWarnings("unchecked") // whoever chooses a key also chooses the type of its value
  public <T> T shared(Object key, Supplier<T> make) {
    return (T) once(loaded().shared, key, make);
  }

  private <T> T value(String name, Class<T> type) {
    Content.Value value = record.content().values().get(name);
    if (value == null || !type.isInstance(value.value())) {
      throw missing(type.getSimpleName() + " value", name);
    }
    return type.cast(value.value());
  }

  private <T> T dataset(String name, Class<T> type) {
    Object items = array(name).value();
    if (!type.isInstance(items)) {
      throw missing(type.getSimpleName() + " dataset", name);
    }
    return type.cast(items);
  }

  private NoSuchElementException missing(String kind, String name) {
    return new NoSuchElementException(
        "the result of " + record.stage() + " has no " + kind + " named " + name);
  }

  private Object once(Map<Object, LazyValue> values, Object key, Supplier<?> make) {
    return values.computeIfAbsent(key, absent -> new LazyValue()).get(make);
  }

  private static final class LoadedArrays {
    final Map<Object, LazyValue> arrays = new ConcurrentHashMap<>();
    final Map<Object, LazyValue> shared = new ConcurrentHashMap<>();
  }

  /** Each value has a lock of its own, so that making one may ask for another. */
  private final class LazyValue {
    private final ReentrantLock lock = new ReentrantLock();
    private volatile @Nullable Object value;

    Object get(Supplier<?> make) {
      Object made = value;
      if (made != null) {
        return made;
      }
      // The lock is let go before the core is asked back, for which its next holder may be waiting.
      while (!lock.tryLock()) {
        shelf.idle(this::awaitMaker);
      }
      try {
        made = value == null ? make.get() : value;
        value = made;
        return made;
      } finally {
        lock.unlock();
      }
    }

    private void awaitMaker() {
      lock.lock();
      try {
        // Its maker has ended.
      } finally {
        lock.unlock();
      }
    }
  }
}
