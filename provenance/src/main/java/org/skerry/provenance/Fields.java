package org.skerry.provenance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A parsed JSON object. A missing or mistyped field is an {@link IllegalArgumentException}. */
final class Fields {
  private final Map<?, ?> fields;

  Fields(Object object) {
    this.fields = as(Map.class, object);
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  Object get(String name) {
    Object value = fields.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the field '" + name + "' is missing");
    }
    return value;
  }

  String text(String name) {
    return as(String.class, get(name));
  }

  double number(String name) {
    return as(Number.class, get(name)).doubleValue();
  }

  long integer(String name) {
    return as(Long.class, get(name));
  }

  boolean flag(String name) {
    return as(Boolean.class, get(name));
  }

  Fields object(String name) {
    return new Fields(get(name));
  }

  List<String> texts(String name) {
    return list(name, item -> as(String.class, item));
  }

  <T> List<T> list(String name, Function<Object, T> read) {
    var items = new ArrayList<T>();
    for (Object item : as(List.class, get(name))) {
      items.add(read.apply(item));
    }
    return items;
  }

  <T> Map<String, T> map(String name, Function<Object, T> read) {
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
