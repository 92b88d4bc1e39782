package org.realqe.formats.internal.infix;

/**
 * A word of the input. Symbols and keywords carry their native spelling, however they were typed.
 *
 * @param spaced whether a blank or comment comes before it
 * @param startsLine whether a line ends between the previous token and this
 */
public record Token(TokenKind kind, String text, int start, int end, boolean spaced, boolean startsLine) {
    public enum TokenKind {
        NUMBER,
        SUPERSCRIPT,
        NAME,
        QUOTED,
        STRING,
        SYMBOL,
        END
    }

    public boolean is(String symbol) {
        return kind == TokenKind.SYMBOL && text.equals(symbol);
    }

    public boolean isWord(String word) {
        return kind == TokenKind.NAME && text.equals(word);
    }

    public boolean isName() {
        return kind == TokenKind.NAME || kind == TokenKind.QUOTED;
    }
}
