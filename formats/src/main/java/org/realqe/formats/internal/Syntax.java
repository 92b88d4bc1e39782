package org.realqe.formats.internal;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.TextParser;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.latex.LatexParser;
import org.realqe.formats.internal.script.MathematicaParser;
import org.realqe.formats.internal.script.QepcadParser;
import org.realqe.formats.internal.script.RedlogParser;
import org.realqe.formats.internal.script.SympyParser;
import org.realqe.formats.internal.script.SynracParser;
import org.realqe.formats.internal.script.TarskiParser;
import org.realqe.formats.internal.smt.SmtReader;
import org.realqe.formats.internal.write.ExactNotation;
import org.realqe.formats.internal.write.LatexWriter;
import org.realqe.formats.internal.write.MathematicaWriter;
import org.realqe.formats.internal.write.OpenMathWriter;
import org.realqe.formats.internal.write.QepcadWriter;
import org.realqe.formats.internal.write.RedlogWriter;
import org.realqe.formats.internal.write.SmtWriter;
import org.realqe.formats.internal.write.SympyWriter;
import org.realqe.formats.internal.write.SynracWriter;
import org.realqe.formats.internal.write.TarskiWriter;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.formats.internal.write.Writer;
import org.realqe.formats.internal.write.Written;
import org.realqe.formats.internal.xml.Element;
import org.realqe.formats.internal.xml.OpenMath;
import org.realqe.logic.internal.Formula;

/** The syntaxes, each with its reader and writer. */
public enum Syntax {
    TEXT(".qe"),
    SMT2(".smt2"),
    SYNRAC(".mpl"),
    TARSKI(".tarski"),
    QEPCAD(".qepcad"),
    REDLOG(".red"),
    MATHEMATICA(".wl"),
    SYMPY(".py"),
    LATEX(".tex"),
    OPENMATH(".xml");

    private final String ending;

    Syntax(String ending) {
        this.ending = ending;
    }

    /** The name on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String ending() {
        return ending;
    }

    /**
     * The syntax that a file's ending names, in either case. Python and TeX files are not among them, since one that lies
     * in a folder of problems is seldom a problem.
     */
    public static Optional<Syntax> ofFile(String name) {
        Optional<Syntax> named = ofEnding(name);
        return named.isPresent() && (named.get() == SYMPY || named.get() == LATEX) ? Optional.empty() : named;
    }

    private static Optional<Syntax> ofEnding(String name) {
        for (Syntax syntax : values()) {
            // Other things are XML too, so OpenMath is known by its content alone.
            if (syntax != OPENMATH && name.toLowerCase(Locale.ROOT).endsWith(syntax.ending)) {
                return Optional.of(syntax);
            }
        }
        return Optional.empty();
    }

    /** By the file's ending, and failing that by its content. */
    public static Syntax detect(Source source) {
        Optional<Syntax> named = ofEnding(source.name());
        return named.isPresent() ? named.get() : Detection.of(source.text());
    }

    /** At least one problem, or an {@link InputError}. */
    public List<Problem> read(Source source) {
        try {
            if (Element.isXml(source)) {
                return OpenMath.read(source);
            }
            return switch (this) {
                case TEXT -> nativeOrPasted(source);
                case SMT2 -> SmtReader.read(source);
                case SYNRAC -> SynracParser.read(source);
                case TARSKI -> TarskiParser.read(source);
                case QEPCAD -> QepcadParser.read(source);
                case REDLOG -> RedlogParser.read(source);
                case MATHEMATICA -> MathematicaParser.read(source);
                case SYMPY -> SympyParser.read(source);
                case LATEX -> LatexParser.read(source);
                case OPENMATH -> OpenMath.read(source);
            };
        } catch (StackOverflowError small) {
            // Nesting is limited, but a caller's thread may have very little stack.
            throw source.error(0, "this is nested too deeply for the stack of the thread that reads it");
        }
    }

    /** Text that is not native may be pasted from elsewhere. If that fails too, the error further on is reported. */
    private static List<Problem> nativeOrPasted(Source source) {
        try {
            return TextParser.read(source);
        } catch (InputError own) {
            Syntax pasted = Detection.ofPasted(source.text());
            if (pasted == TEXT) {
                throw own;
            }
            try {
                return pasted.read(source);
            } catch (InputError other) {
                int order = other.line() == own.line() ? other.column() - own.column() : other.line() - own.line();
                throw order >= 0 ? other : own;
            }
        }
    }

    /** The formula with its atoms as they are. */
    public Written write(Formula formula) {
        return writer().write(formula);
    }

    /** The formula arranged for people, in the syntaxes that have exact numbers: intervals, and factored atoms. */
    public Written writeAnswer(Formula formula) {
        return writer().writeAnswer(formula);
    }

    /** A whole script that the system of this syntax runs as it is. */
    public Written writeScript(Formula formula, Formula assumption) {
        return writer().writeScript(formula, assumption);
    }

    /** How this syntax spells closed forms in these variables; empty if it has no radicals. */
    public Optional<ExactNotation> notation(Collection<Variable> variables) {
        return ExactNotation.of(writer(), variables);
    }

    private Writer writer() {
        return switch (this) {
            case TEXT -> new TextWriter();
            case SMT2 -> new SmtWriter();
            case SYNRAC -> new SynracWriter();
            case TARSKI -> new TarskiWriter();
            case QEPCAD -> new QepcadWriter();
            case REDLOG -> new RedlogWriter();
            case MATHEMATICA -> new MathematicaWriter();
            case SYMPY -> new SympyWriter();
            case LATEX -> new LatexWriter();
            case OPENMATH -> new OpenMathWriter();
        };
    }
}
