package org.realqe.formats.internal.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Tells how a file is encoded. Every syntax here is mostly ASCII, so zero bytes betray UTF-16 even without a mark. */
public final class Encoding {
    private Encoding() {}

    public record Decoded(String text, boolean guessed) {}

    /** The Unicode encoding that the first bytes of a text show. */
    public static Charset detect(byte[] bytes) {
        int length = Math.min(bytes.length, 256);
        if (length >= 4 && bytes[2] == 0 && bytes[3] == 0 && bytes[0] != 0) {
            return Charset.forName("UTF-32LE");
        }
        if (length >= 4 && bytes[0] == 0 && bytes[1] == 0 && bytes[3] != 0) {
            return Charset.forName("UTF-32BE");
        }
        int mark = length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (mark == 0xFFFE || (mark != 0xFEFF && zeros[1] > 4 * zeros[0] + length / 16)) {
            return StandardCharsets.UTF_16LE;
        }
        return mark == 0xFEFF || zeros[0] > 4 * zeros[1] + length / 16
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    /** Bytes that are not UTF-8 are taken as Windows-1252 one by one, so that a legacy comment spoils nothing else. */
    public static Decoded decode(byte[] bytes) {
        Charset charset = detect(bytes);
        String text = new String(bytes, charset);
        if (!charset.equals(StandardCharsets.UTF_8) || text.indexOf('\uFFFD') < 0) {
            return new Decoded(text, false);
        }
        Charset legacy = Charset.forName("windows-1252");
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, legacy));
        }
        return new Decoded(out.flip().toString(), true);
    }
}
