package org.coppice.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coppice.Document;
import org.coppice.GraphicalModel;
import org.coppice.Instantiation;
import org.coppice.WeightedCount;
import org.coppice.cli.report.CountLines;
import org.coppice.cli.report.NetworkLines;

/** What the commands count, query, mpe and map do with a network in UAI or BIF. */
final class NetworkTasks {
    private static final List<String> OWN = List.of("--evidence", "--query", "--uai");
    private static final List<String> FOREIGN = List.of(
            "--semiring",
            "--semantics",
            "--project",
            "--minimal",
            "--abduce",
            "--gradient",
            "--formula",
            "--decomposition",
            "--slice",
            "--checkpoint",
            "--queries",
            "--opt-mode");

    private final Run run;
    private final GraphicalModel model;
    private final boolean inUaiLines;

    NetworkTasks(Document document, Run run) {
        this.run = run;
        CommandOptions options = run.options();
        for (String name : FOREIGN) {
            if (options.has(name)) {
                throw new Refusal(name + " does not apply to a network");
            }
        }
        if (ProblemOptions.asksForExact(options)) {
            throw new Refusal("a network is read and computed in doubles; there is no --precision=exact");
        }
        GraphicalModel whole = Assumptions.given(document.network(), options);
        model = text("--evidence", ".evid")
                .map(text -> whole.given(whole.parseEvidence(text)))
                .orElse(whole);
        inUaiLines = options.has("--uai");
    }

    static void declare(CommandOptions options) {
        options.value("--evidence", "FILE", "Networks: UAI evidence, or NAME=VALUE pairs. Or name it as FILE.evid.");
        options.flag("--uai", "Networks: print the result lines of the UAI competition.");
    }

    static void declareQuery(CommandOptions options) {
        options.value("--query", "FILE", "Networks: a UAI query, or names of variables. Or name it as FILE.query.");
    }

    /** The input that the operands name; after a network, they may name its evidence and its query. */
    static Document document(Run run) {
        List<String> files = new ArrayList<>(run.options().operands());
        if (files.size() > 1) {
            files.subList(1, files.size()).removeIf(file -> file.endsWith(".evid") || file.endsWith(".query"));
        }
        Document document = run.decomposed(run.sources().read(files));
        boolean forNetwork = files.size() < run.options().operands().size();
        for (String option : OWN) {
            forNetwork |= run.options().has(option);
        }
        if (forNetwork && !document.isNetwork()) {
            throw new Refusal("--evidence, --query, --uai and the files .evid and .query apply only to UAI and BIF");
        }
        return document;
    }

    private Optional<String> text(String option, String extension) {
        List<String> files = new ArrayList<>(run.options().all(option));
        run.options().operands().stream()
                .skip(1)
                .filter(file -> file.endsWith(extension))
                .forEach(files::add);
        if (files.size() > 1) {
            throw new Refusal("a network takes one file for " + option);
        }
        Optional<String> text = files.stream().findFirst().map(run.sources()::text);
        if (text.filter(String::isBlank).isPresent()) {
            run.terminal().warn("the file for " + option + " is empty");
        }
        return text;
    }

    private Optional<List<String>> asked() {
        return text("--query", ".query").map(model::parseVariables);
    }

    /** PR. As in the competition, a query file plays no part. */
    String count() {
        WeightedCount count = Run.result(model.weightedCount(run.limits()));
        return inUaiLines
                ? NetworkLines.uaiWeight(count.value())
                : CountLines.route(CountLines.COMMENT, run.monitor()) + CountLines.of(count);
    }

    /** MAR. The competition's line has every variable. */
    String marginals() {
        List<String> variables = inUaiLines ? model.variables() : asked().orElse(model.variables());
        return NetworkLines.marginals(Run.result(model.marginals(variables, run.limits())), inUaiLines);
    }

    /** MPE. */
    String explanation() {
        return best(model.variables(), false);
    }

    /** Marginal MAP. */
    String heaviestQueries() {
        return best(asked().orElseThrow(() -> new Refusal("name the variables with --query; for all, use mpe")), true);
    }

    private String best(List<String> variables, boolean marginal) {
        Optional<Instantiation> best = Run.result(model.mostProbable(variables, run.limits()));
        return inUaiLines && best.isPresent()
                ? NetworkLines.uaiValues(best.get(), model, marginal)
                : NetworkLines.values(best);
    }
}
