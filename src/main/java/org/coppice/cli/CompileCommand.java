package org.coppice.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.CompiledProblem;
import org.coppice.Document;
import org.coppice.Options;
import org.coppice.Problem;

/** {@code coppice compile}: stores the circuit of all answers, which other commands take as input. */
final class CompileCommand implements Command {
    private static final String OUTPUT = "--output";

    @Override
    public void declare(CommandOptions options) {
        options.describe(
                "[FILE...] -o CIRCUIT",
                "Stores the circuit of all answers with their names, weights and costs. Solving, count, query and"
                        + " sample answer from it without solving.",
                """
                Examples:
                  coppice compile car.cnf -o car.circuit
                  coppice compile --project --opt-mode=optN plan.lp -o plan.circuit
                """);
        options.value("-o " + OUTPUT, "CIRCUIT", "The file to write; it is replaced only by a whole one.");
        options.optionalValue("-V --verbose", "N", "1", "Say on standard error which engine ran.");
        declareProblem(options);
    }

    /** The options that say what is compiled. */
    static void declareProblem(CommandOptions options) {
        ProblemOptions.declareAnswers(options);
        OptimalAnswers.declare(options);
    }

    static CompiledProblem compile(Document document, Run run, Options limits, List<String> warnings) {
        Problem problem = ProblemOptions.withCosts(document, run, warnings);
        CompiledProblem compiled = Run.result(CompiledProblem.of(problem, limits));
        if (problem.hasCosts() && !compiled.problem().hasCosts()) {
            warnings.add("minimize statements are dropped, since they speak of atoms outside the projection");
        }
        return compiled;
    }

    @Override
    public FinalLines run(Run run) {
        Path file = output(run.options());
        List<String> warnings = new ArrayList<>();
        CompiledProblem compiled = compile(run.document(), run, run.limits(), warnings);
        Warnings.onStandardError(warnings, run);
        if (!compiled.hasCircuit()) {
            throw new Refusal("the circuit does not fit the memory; nothing is stored", FinalLines.OUT_OF_MEMORY);
        }
        try {
            compiled.save(file);
        } catch (IOException e) {
            throw new Refusal("cannot write " + file + ": " + e, FinalLines.WRITE_ERROR);
        }
        run.tellRoute();
        return FinalLines.done("");
    }

    /** Checked before the work. The file is replaced by renaming, which must not hit a device or an input. */
    private static Path output(CommandOptions options) {
        String name = options.text(OUTPUT, "");
        if (name.isEmpty() || name.equals("-")) {
            throw new Refusal("compile needs a file to write: -o CIRCUIT");
        }
        try {
            Path file = Files.exists(Path.of(name))
                    ? Path.of(name).toRealPath()
                    : Path.of(name).toAbsolutePath();
            if (Files.exists(file) ? !Files.isRegularFile(file) : !Files.isDirectory(file.resolveSibling("."))) {
                throw CommandOptions.bad(OUTPUT, name, "expected a regular file in a folder that exists");
            }
            for (String input : options.operands()) {
                if (Files.exists(file) && Files.exists(Path.of(input)) && Files.isSameFile(file, Path.of(input))) {
                    throw CommandOptions.bad(OUTPUT, name, "it is an input");
                }
            }
            return file;
        } catch (IOException | InvalidPathException e) {
            throw CommandOptions.bad(OUTPUT, name, String.valueOf(e.getMessage()));
        }
    }
}
