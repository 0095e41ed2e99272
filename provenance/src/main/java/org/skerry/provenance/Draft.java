package org.skerry.provenance;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Dataset;
import org.skerry.api.Internal;
import org.skerry.api.Output;
import org.skerry.provenance.hdf.DatasetValue;

/** A result that has been written by its stage but not yet stored. */
public final class Draft implements Output {
  private final Set<String> names = new HashSet<>();
  private final Map<String, Content.Value> values = new LinkedHashMap<>();
  private final Map<String, Content.Entry> datasets = new LinkedHashMap<>();
  private final Map<String, Reference> links = new LinkedHashMap<>();
  private final Map<String, DatasetValue> arrays = new LinkedHashMap<>();

  /** A draft with the content of a stored result, whose arrays are checked as they are read. */
  public static Draft copyOf(StoredArtifact source) {
    var draft = new Draft();
    Content content = source.record().content();
    draft.values.putAll(content.values());
    draft.datasets.putAll(content.datasets());
    draft.links.putAll(content.links());
    content.datasets().keySet().forEach(name -> draft.arrays.put(name, source.array(name)));
    return draft;
  }

  public Content content() {
    return new Content(values, datasets, links);
  }

  @Internal
  public Map<String, DatasetValue> arrays() {
    return arrays;
  }

  @Override
  public void put(Column column, double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException("the value of " + column.name() + " is not a number");
    }
    value(column, value);
  }

  @Override
  public void put(Column column, long value) {
    value(column, value);
  }

  @Override
  public void put(Column column, boolean value) {
    value(column, value);
  }

  @Override
  public void put(Column column, String value) {
    value(column, value);
  }

  @Override
  public void put(Dataset dataset, double[] items) {
    dataset(dataset, items);
  }

  @Override
  public void put(Dataset dataset, long[] items) {
    dataset(dataset, items);
  }

  @Override
  public void put(Dataset dataset, int[] items) {
    dataset(dataset, items);
  }

  @Override
  public void put(Dataset dataset, byte[] items) {
    dataset(dataset, items);
  }

  @Override
  public void put(Dataset dataset, String text) {
    dataset(dataset, text);
  }

  @Override
  public void link(String name, Artifact input) {
    if (!(input instanceof StoredArtifact stored)) {
      throw new IllegalArgumentException("the link " + name + " is not to an input's artifact");
    }
    links.put(claim(name), stored.record().reference());
  }

  private void value(Column column, Object value) {
    values.put(claim(column.name()), new Content.Value(value, column.unit(), column.meaning()));
  }

  private void dataset(Dataset dataset, Object items) {
    DatasetValue array = DatasetValue.of(items);
    arrays.put(claim(dataset.name()), array);
    datasets.put(dataset.name(), Content.Entry.of(array, dataset.unit(), dataset.meaning()));
  }

  private String claim(String name) {
    if (!names.add(name)) {
      throw new IllegalArgumentException("the name '" + name + "' is written twice");
    }
    return name;
  }
}
