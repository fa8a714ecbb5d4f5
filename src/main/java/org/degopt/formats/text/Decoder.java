package org.degopt.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/**
 * Turns bytes into text, going by the content alone: gzip, xz or bzip2 by their magic numbers, then
 * UTF-8, UTF-16 or UTF-32. Text that is not UTF-8 from its first accent on is Windows-1252.
 */
final class Decoder extends Reader {
  static final long MAX_BYTES = 32L << 30;

  private static final int MAX_XZ_DICTIONARY_KIB = 1 << 20;

  private final Source source;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
  private InputStream in;
  private @Nullable CharsetDecoder charset;
  private boolean compressed;
  private boolean onlyAscii = true;
  private boolean ended;
  private long total;
  private long line = 1;
  private char last = '\n';

  Decoder(InputStream in, Source source) {
    this.in = in;
    this.source = source;
  }

  boolean endsMidLine() {
    return last != '\n' && last != '\r';
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (!chars.hasRemaining() && !decode()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  /** Decodes at least one more character, unless the text has ended. */
  private boolean decode() throws IOException {
    CharsetDecoder decoder = charset != null ? charset : start();
    chars.clear();
    for (CoderResult result = decoder.decode(bytes, chars, ended);
        chars.position() == 0;
        result = decoder.decode(bytes, chars, ended)) {
      if (result.isError()) {
        decoder = fallBack(decoder);
      } else if (ended) {
        break;
      } else {
        fill();
      }
    }
    chars.flip();
    for (int i = 0; i < chars.limit(); i++) {
      inspect(chars.get(i));
    }
    return chars.hasRemaining();
  }

  private void inspect(char c) {
    if (c == 0) {
      source.at(line);
      throw new InputException("this is not a text file; export it as text, such as CSV");
    }
    onlyAscii &= c < 0x80;
    line += c == '\n' ? 1 : 0;
    last = c;
  }

  private CharsetDecoder fallBack(CharsetDecoder failed) {
    if (!onlyAscii || !failed.charset().equals(UTF_8)) {
      source.at(line);
      throw new InputException("the text is not valid " + failed.charset() + "; save it as UTF-8");
    }
    source.note("read as Windows-1252, since it is not UTF-8");
    charset = Charset.forName("windows-1252").newDecoder();
    return charset;
  }

  private CharsetDecoder start() throws IOException {
    peek();
    if (startsWith(0x1f, 0x8b)
        || startsWith(0xfd, '7', 'z', 'X')
        || (startsWith('B', 'Z', 'h')
            && bytes.remaining() > 3
            && Character.isDigit(bytes.get(3)))) {
      decompress();
      peek();
    }
    BinaryFormats.refuse(bytes);
    charset = encoding().newDecoder();
    return charset;
  }

  private void decompress() throws IOException {
    compressed = true;
    InputStream whole =
        new BufferedInputStream(
            new SequenceInputStream(
                new ByteArrayInputStream(Arrays.copyOf(bytes.array(), bytes.limit())), in));
    try {
      in =
          startsWith(0x1f)
              ? GzipCompressorInputStream.builder()
                  .setInputStream(whole)
                  .setDecompressConcatenated(true)
                  .get()
              : startsWith(0xfd)
                  ? new XZInputStream(whole, MAX_XZ_DICTIONARY_KIB)
                  : new BZip2CompressorInputStream(whole, true);
    } catch (IOException e) {
      throw damaged(e);
    }
    bytes.clear().flip();
    ended = false;
  }

  private Charset encoding() {
    if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    }
    if (startsWith(0xef, 0xbb, 0xbf)) {
      bytes.position(3);
    }
    if (bytes.position() == 0
        && bytes.remaining() >= 2
        && (bytes.get(0) == 0) != (bytes.get(1) == 0)) {
      return bytes.get(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return UTF_8;
  }

  /**
   * Reads as far as any magic number goes. A whole short line has none, and in a pipe the next may
   * be long in coming.
   */
  private void peek() throws IOException {
    while (bytes.remaining() < 4
        && !ended
        && !(bytes.remaining() > 1
            && bytes.get(0) > ' '
            && bytes.get(bytes.limit() - 1) == '\n'
            && bytes.get(1) != 0)) {
      fill();
    }
  }

  private boolean startsWith(int... magic) {
    return bytes.remaining() >= magic.length
        && IntStream.range(0, magic.length).allMatch(i -> bytes.get(i) == (byte) magic[i]);
  }

  private void fill() throws IOException {
    bytes.compact();
    int read;
    try {
      read = in.read(bytes.array(), bytes.position(), bytes.remaining());
    } catch (IOException e) {
      if (compressed) {
        throw damaged(e);
      }
      throw e;
    }
    ended = read < 0;
    bytes.position(bytes.position() + Math.max(0, read)).flip();
    total += Math.max(0, read);
    if (compressed && total > MAX_BYTES) {
      throw new InputException(
          "it unpacks to more than "
              + (MAX_BYTES >> 30)
              + " GiB, which is the limit; unpack it into a pipe instead");
    }
  }

  private static InputException damaged(IOException e) {
    return new InputException(
        "the compressed data is damaged or cut short"
            + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")"),
        e);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
