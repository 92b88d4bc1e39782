package org.realqe.formats.internal.input;

import java.text.Normalizer;
import java.util.Locale;

/** Undoes what word processors, PDFs and input methods do to plain characters. */
public final class Typography {
    private Typography() {}

    /** The ASCII character that this one stands for, a space for any blank, or else the character itself. */
    public static char plain(char c) {
        if (c < 0x80) {
            return c == '\t' || c == '\f' || c == 0x0B || c == 0x1A || c == '\r' ? ' ' : c;
        }
        if (c >= 0xFF01 && c <= 0xFF5E) {
            return (char) (c - 0xFF01 + '!');
        }
        return switch (c) {
            case '−', '‐', '‑', '‒', '–', '—', '﹣' -> '-';
            case '×', '·', '⋅', '∗', '∙', '•' -> '*';
            case '÷', '∕', '⁄' -> '/';
            case 'ˆ' -> '^';
            case '∼', '˜' -> '~';
            case '∣' -> '|';
            case '∶' -> ':';
            case '“', '”', '„', '«', '»' -> '"';
            case '‘', '’', '′' -> '\'';
            case '\u0085', '\u200B', '\u200C', '\u200D', '\u200E', '\u200F', '\u2060', '\uFEFF' -> ' ';
            case '\u202A', '\u202C' -> ' ';
            default -> Character.isSpaceChar(c) ? ' ' : c;
        };
    }

    /** A name with its accents composed, and ligatures, full-width and mathematical letters made plain. */
    public static String name(String raw) {
        int i = 0;
        while (i < raw.length() && raw.charAt(i) < 0x80) {
            i++;
        }
        if (i == raw.length()) {
            return raw;
        }
        StringBuilder out = new StringBuilder();
        for (i = 0; i < raw.length(); i += Character.charCount(raw.codePointAt(i))) {
            int c = raw.codePointAt(i);
            String one = Character.toString(c);
            if ((c >= 0x1D400 && c <= 0x1D7FF) || (c >= 0xFB00 && c <= 0xFB06) || c == 'ℎ' || c == 'µ') {
                out.append(Normalizer.normalize(one, Normalizer.Form.NFKC));
            } else {
                out.append(c > 0xFFFF ? one : String.valueOf(plain((char) c)));
            }
        }
        return Normalizer.normalize(out, Normalizer.Form.NFC);
    }

    /** A character as a message shows it. */
    public static String describe(int c) {
        String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
        String code = "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
        int type = Character.getType(c);
        if (type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE) {
            return code;
        }
        return "'" + Character.toString(c) + "'" + (c < 0x80 ? "" : " (" + code + ")");
    }

    /** A word of the input as a message shows it. */
    public static String quote(String word) {
        return "'" + (word.length() > 40 ? word.substring(0, 37) + "..." : word) + "'";
    }
}
