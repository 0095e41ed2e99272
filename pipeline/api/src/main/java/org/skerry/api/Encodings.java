package org.skerry.api;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Reads text as editors save it: UTF-8, UTF-16 or Windows-1252, with any ends of lines. */
public final class Encodings {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private Encodings() {}

  public static String decode(byte[] bytes) {
    String text;
    int first = bytes.length < 2 ? 1 : bytes[0] & 0xff;
    int second = bytes.length < 2 ? 1 : bytes[1] & 0xff;
    if ((first == 0xff && second == 0xfe) || second == 0) {
      text = new String(bytes, UTF_16LE);
    } else if ((first == 0xfe && second == 0xff) || first == 0) {
      text = new String(bytes, UTF_16BE);
    } else {
      text = utf8OrWindows(bytes);
    }
    return text.replace(BYTE_ORDER_MARK, "").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Byte by byte, since a file that two editors have touched may hold both. */
  private static String utf8OrWindows(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
    }
    return out.flip().toString();
  }
}
