package org.realqe.formats.internal.latex;

import java.util.ArrayList;
import java.util.List;
import org.realqe.formats.internal.infix.Token;
import org.realqe.formats.internal.infix.Token.TokenKind;

/** Decides what the breaks and alignment marks of a display mean: a new condition, or only a new line. */
final class DisplayRows {
    private DisplayRows() {}

    /** A break becomes a comma if a whole comparison stands on each side of it; the other marks go. */
    static List<Token> joined(List<Token> tokens) {
        List<Token> out = new ArrayList<>();
        boolean related = false;
        boolean gap = false;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean complete = related && endsOperand(out.get(out.size() - 1));
            if (token.is(LatexLexer.ROW) && complete && beginsCondition(tokens, i + 1)) {
                out.add(as(token, ",", false));
                related = false;
            } else if (token.is("&&") && complete) {
                out.add(as(token, "and", false));
            } else if (token.is(LatexLexer.ROW) || token.is("&") || token.is("&&")) {
                gap = true;
            } else if (!((token.is(",") || token.is(".")) && closesRow(tokens, i + 1))) {
                out.add(gap ? as(token, token.text(), true) : token);
                gap = false;
                related |= isRelation(token);
            }
        }
        return out;
    }

    private static Token as(Token token, String text, boolean wide) {
        return new Token(token.kind(), text, token.start(), token.end(), wide, wide);
    }

    /** Punctuation before the end of a system belongs to the sentence. */
    private static boolean closesRow(List<Token> tokens, int from) {
        Token next = tokens.get(tokens.get(from).is(LatexLexer.ROW) ? from + 1 : from);
        return next.is("\\}") || next.is(";") || next.kind() == TokenKind.END;
    }

    private static boolean isRelation(Token token) {
        return token.kind() == TokenKind.SYMBOL
                && List.of("=", "!=", "<", "<=", ">", ">=", "∈", "∉").contains(token.text());
    }

    private static boolean endsOperand(Token token) {
        return token.kind() != TokenKind.SYMBOL
                || List.of(")", "]", "}", "\\}", "|", ")|", "∞").contains(token.text());
    }

    private static boolean beginsCondition(List<Token> tokens, int from) {
        int first = from;
        while (tokens.get(first).is("&") || tokens.get(first).is("&&")) {
            first++;
        }
        Token token = tokens.get(first);
        if (isRelation(token)
                || List.of("and", "or", "->", "<-", "<->", "*", "/", "\\}", ";", ",")
                        .contains(token.text())) {
            return false;
        }
        for (int i = first; !tokens.get(i).is(LatexLexer.ROW) && tokens.get(i).kind() != TokenKind.END; i++) {
            if (isRelation(tokens.get(i))) {
                return true;
            }
        }
        // Neither a term that goes on nor a whole comparison; as a condition it will be refused.
        return !token.is("+") && !token.is("-") && token.kind() != TokenKind.END;
    }
}
