package org.realqe.formats.internal.xml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.input.Source;

/**
 * A proof scheme of the SymbolicData collection, in which every name is defined before its use.
 *
 * @param parameters the independent variables
 * @param dependents the variables that the properties determine
 * @param properties the hypotheses
 */
public record Scheme(
        List<String> parameters,
        List<String> dependents,
        List<Step> steps,
        List<Node> properties,
        List<Node> conclusions) {

    /** Gives a name to a point, line, circle or number. */
    public record Step(String name, Node value) {}

    public static boolean isScheme(Element root) {
        return root.name().equals("Construction");
    }

    public static Scheme read(Source source, Element root) {
        Scheme scheme = new Scheme(
                new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Set<String> known = new HashSet<>();
        for (Element section : sections(root, "parameters", "vars")) {
            List<String> names = section.name().equals("vars") ? scheme.dependents : scheme.parameters;
            for (Node.Name name : new SchemeParser(source, section, known).names()) {
                if (known.add(name.text())) {
                    names.add(name.text());
                } else if (!names.contains(name.text())) {
                    throw source.error(name.offset(), name.text() + " is among both the parameters and the vars");
                }
            }
        }
        for (Element section : sections(root, "Points", "Assignments")) {
            for (Element step : section.children()) {
                String name = step.attribute("id", source);
                scheme.steps.add(new Step(name, new SchemeParser(source, step, known).expression()));
                if (!known.add(name)) {
                    throw source.error(step.offset(), name + " is defined twice");
                }
            }
        }
        for (Element section : sections(root, "Properties", "Conclusions")) {
            if (!section.text().isBlank()) {
                throw source.error(section.offset(), "each statement in <" + section.name() + "> goes in a <prop>");
            }
            for (Element statement : section.children()) {
                (section.name().equals("Properties") ? scheme.properties : scheme.conclusions)
                        .add(new SchemeParser(source, statement, known).expression());
            }
        }
        refuseUnknownSections(source, root);
        if (scheme.conclusions.isEmpty()) {
            throw source.error(root.offset(), "the scheme has no conclusion: add <Conclusions> with a <prop> to prove");
        }
        return scheme;
    }

    /** Plain text is taken for a title or a comment, but statements must not be passed over. */
    private static void refuseUnknownSections(Source source, Element root) {
        List<Element> read = sections(root, "Points", "Assignments", "Properties", "Conclusions");
        for (Element section : root.children()) {
            if (!section.children().isEmpty() && read.stream().noneMatch(other -> other.offset() == section.offset())) {
                throw source.error(
                        section.offset(),
                        "expected <Points>, <Assignments>, <Properties> or <Conclusions>, not <" + section.name()
                                + ">");
            }
        }
    }

    private static List<Element> sections(Element root, String... names) {
        return root.children().stream()
                .filter(child -> List.of(names).contains(child.name()))
                .toList();
    }
}
