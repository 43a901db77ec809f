package org.copse.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.CharSource;
import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.copse.io.Detection;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Unpacks and decodes a stream, so that every reader sees UTF-8. */
public final class Bytes {
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  /**
   * Graphs pack to a fiftieth at best. Beyond this ratio and this size, a file is taken for a bomb.
   */
  private static final int MOST_RATIO = 400;

  private static final long HARMLESS = 1 << 26;

  /** The largest dictionary, in KiB, that xz's presets ask for, and some to spare. */
  private static final int XZ_MEMORY = 1 << 17;

  private Bytes() {}

  /** Returns the stream without a byte-order mark. An encoding that is given overrides the mark. */
  public static InputStream text(InputStream raw, String source, @Nullable Charset encoding)
      throws IOException {
    InputStream in = unpacked(new BufferedInputStream(raw), source);
    String start = HexFormat.of().formatHex(peek(in, 6));
    if (start.startsWith("efbbbf")) {
      in.skipNBytes(3);
    }
    Charset marked =
        start.matches("(fffe|feff).*")
            ? StandardCharsets.UTF_16
            : start.matches("(..00){3}")
                ? StandardCharsets.UTF_16LE
                : start.matches("(00..){3}") ? StandardCharsets.UTF_16BE : UTF_8;
    if (start.startsWith("504b0304") || start.startsWith("d0cf11e0")) {
      throw new BadInput(
          source + ": is a zip archive or a workbook; unpack it, or save the sheet as CSV");
    }
    Charset charset = encoding != null ? encoding : marked;
    return charset.equals(UTF_8) ? in : decoded(in, charset);
  }

  public static InputStream decoded(InputStream in, Charset charset) throws IOException {
    Reader text = new InputStreamReader(in, charset.newDecoder());
    CharSource once =
        new CharSource() {
          @Override
          public Reader openStream() {
            return text;
          }
        };
    return new BufferedInputStream(once.asByteSource(UTF_8).openStream());
  }

  /** Whether these bytes could start a UTF-8 file. */
  public static boolean startsAsUtf8(byte[] start) {
    return !UTF_8
        .newDecoder()
        .decode(
            ByteBuffer.wrap(start),
            CharBuffer.allocate(start.length),
            start.length < Detection.LOOKAHEAD)
        .isError();
  }

  /**
   * Whether bytes that are not UTF-8 look like a Western code page, in which accents stand alone.
   * Other scripts, and UTF-8 with a stray byte, have runs of high bytes.
   */
  public static boolean looksWestern(byte[] start) {
    long high = IntStream.range(0, start.length).filter(i -> start[i] < 0).count();
    long paired =
        IntStream.range(1, start.length).filter(i -> start[i] < 0 && start[i - 1] < 0).count();
    return 4 * paired < high;
  }

  public static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] start = in.readNBytes(count);
    in.reset();
    return start;
  }

  private static InputStream unpacked(InputStream in, String source) throws IOException {
    String magic = HexFormat.of().formatHex(peek(in, 10));
    CountingInputStream packed = new CountingInputStream(in);
    InputStream plain;
    if (magic.startsWith("1f8b")) {
      plain = new GZIPInputStream(packed, 1 << 16);
    } else if (magic.startsWith("fd377a585a")) {
      plain = new XZInputStream(packed, XZ_MEMORY);
    } else if (magic.matches("425a683.314159265359")) {
      plain = new BZip2CompressorInputStream(packed, true);
    } else {
      return in;
    }
    return new BufferedInputStream(
        new FilterInputStream(plain) {
          private long count;

          @Override
          public int read(byte[] into, int from, int length) throws IOException {
            if (count > HARMLESS && count > MOST_RATIO * packed.getCount()) {
              throw new BadInput(
                  source
                      + ": unpacks to over "
                      + MOST_RATIO
                      + " times its size; if that is right, unpack it first");
            }
            int read = super.read(into, from, length);
            count += read;
            return read;
          }
        });
  }
}
