package org.skerry.provenance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A parsed JSON object. A missing or mistyped field is an {@link IllegalArgumentException}. */
public final class Fields {
  private final Map<?, ?> fields;

  public Fields(Object object) {
    this.fields = as(Map.class, object);
  }

  public boolean has(String name) {
    return fields.containsKey(name);
  }

  public Object get(String name) {
    Object value = fields.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the field '" + name + "' is missing");
    }
    return value;
  }

  public String text(String name) {
    return as(String.class, get(name));
  }

  public double number(String name) {
    return as(Number.class, get(name)).doubleValue();
  }

  public long integer(String name) {
    return as(Long.class, get(name));
  }

  public boolean flag(String name) {
    return as(Boolean.class, get(name));
  }

  public Fields object(String name) {
    return new Fields(get(name));
  }

  public List<String> texts(String name) {
    return list(name, item -> as(String.class, item));
  }

  public <T> List<T> list(String name, Function<Object, T> read) {
    var items = new ArrayList<T>();
    for (Object item : as(List.class, get(name))) {
      items.add(read.apply(item));
    }
    return items;
  }

  public <T> Map<String, T> map(String name, Function<Object, T> read) {
    var all = new LinkedHashMap<String, T>();
    object(name).fields.forEach((key, value) -> all.put(key.toString(), read.apply(value)));
    return all;
  }

  private static <T> T as(Class<T> type, Object value) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException("a field is no " + type.getSimpleName());
    }
    return type.cast(value);
  }
}
