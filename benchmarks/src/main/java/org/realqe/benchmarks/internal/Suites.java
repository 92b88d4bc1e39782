package org.realqe.benchmarks.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The suites of timed cases, by name. A new one is a file with a {@code cases()} method, and a line here. */
final class Suites {
    private Suites() {}

    static Map<String, Supplier<List<Case>>> all() {
        Map<String, Supplier<List<Case>>> suites = new LinkedHashMap<>();
        suites.put("products", KernelCases::products);
        suites.put("resultants", KernelCases::resultants);
        suites.put("factors", KernelCases::factors);
        suites.put("groebner", GroebnerCases::bases);
        suites.put("modular", GroebnerCases::largeBases);
        suites.put("cgs", GroebnerCases::systems);
        suites.put("proofs", ProofCases::cases);
        suites.put("exams", ExamCases::cases);
        return suites;
    }
}
