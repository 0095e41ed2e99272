package org.skerry.provenance;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JSON as maps, lists, strings, booleans, longs and doubles. A double is written in the shortest
 * form that reads back exactly, the same on every JVM, so the text is fit to be hashed.
 */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private static final int LONGEST_SHARED = 128;

  private Json() {}

  /** An object from names and values in turn, in that order. */
  public static Map<String, Object> object(Object... namesAndValues) {
    var object = new LinkedHashMap<String, Object>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  public static String compact(@Nullable Object value) {
    return write(value, false);
  }

  public static String indented(@Nullable Object value) {
    return write(value, true);
  }

  /** A value as it stands in a cell of a table: text without quotes, and infinity as inf. */
  public static String plain(Object value) {
    if (value instanceof Double number) {
      if (number.isInfinite()) {
        return number > 0 ? "inf" : "-inf";
      }
      String text = NumberOutput.toString(number, true);
      return text.endsWith(".0")
          ? text.substring(0, text.length() - 2)
          : text.replace(".0E", "E").replace('E', 'e');
    }
    return value instanceof Map || value instanceof List ? compact(value) : value.toString();
  }

  /**
   * Reads one document, leaving out nulls.
   *
   * @throws IllegalArgumentException if it is not JSON
   */
  public static Object parse(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      Object value = read(parser, parser.nextToken());
      if (value == null || parser.nextToken() != null) {
        throw new IllegalArgumentException("not one JSON document");
      }
      return value;
    } catch (IOException e) {
      throw new IllegalArgumentException("not JSON", e);
    }
  }

  private static String write(@Nullable Object value, boolean indented) {
    var text = new StringWriter(512);
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(indented ? out.useDefaultPrettyPrinter() : out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof Double number) {
      if (Double.isFinite(number)) {
        out.writeNumber(number);
      } else {
        out.writeString(plain(number));
      }
    } else if (value instanceof Long || value instanceof Integer) {
      out.writeNumber(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof Map<?, ?> object) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        out.writeFieldName(field.getKey().toString());
        write(out, field.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value == null) {
      out.writeNull();
    } else {
      throw new IllegalArgumentException("JSON cannot hold a " + value.getClass().getName());
    }
  }

  private static @Nullable Object read(JsonParser in, @Nullable JsonToken token)
      throws IOException {
    if (token == null) {
      throw new IOException("the text ends early");
    }
    return switch (token) {
      case START_OBJECT -> readObject(in);
      case START_ARRAY -> readArray(in);
      case VALUE_STRING -> shared(in.getText());
      case VALUE_NUMBER_INT -> Long.valueOf(in.getLongValue());
      case VALUE_NUMBER_FLOAT -> Double.valueOf(in.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(in.getBooleanValue());
      default -> null;
    };
  }

  /** The records of a large run repeat the same units, meanings and digests many thousand times. */
  private static String shared(String text) {
    return text.length() <= LONGEST_SHARED ? text.intern() : text;
  }

  private static Map<String, Object> readObject(JsonParser in) throws IOException {
    var object = new LinkedHashMap<String, Object>();
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      Object value = read(in, in.nextToken());
      if (value != null) {
        object.put(name, value);
      }
    }
    return object;
  }

  private static List<Object> readArray(JsonParser in) throws IOException {
    var items = new ArrayList<Object>();
    for (JsonToken next = in.nextToken(); next != JsonToken.END_ARRAY; next = in.nextToken()) {
      Object item = read(in, next);
      if (item != null) {
        items.add(item);
      }
    }
    return items;
  }
}
