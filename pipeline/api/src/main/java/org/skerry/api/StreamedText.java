package org.skerry.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** A text that is made while it is written, so that no more than a part of it is in memory. */
@Internal
public interface StreamedText extends StreamedFile {
  void writeTo(Appendable out) throws IOException;

  @Override
  default void writeBytes(OutputStream out) throws IOException {
    var writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    writeTo(writer);
    writer.flush();
  }

  /** All of it at once. */
  default String whole() {
    var text = new StringBuilder();
    try {
      writeTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static Map<String, StreamedText> ofEach(Map<String, String> texts) {
    var streamed = new LinkedHashMap<String, StreamedText>();
    texts.forEach((name, text) -> streamed.put(name, out -> out.append(text)));
    return streamed;
  }
}
