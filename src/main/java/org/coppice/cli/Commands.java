package org.coppice.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The subcommands. Only the one that runs is loaded. */
final class Commands {
    /** For the help text. */
    static final String SUMMARY = """
            Commands, each with its own --help:
              count      count models or answer sets exactly, with weights or a projection
              compile    store the circuit of all answers, to ask it later
              serve      answer many questions under assumptions, as JSON lines
              dt         find the decisions of greatest expected utility in a ProbLog program
              explain    list proofs of a ProbLog program's queries that exclude each other
              ground     print the ground form of a ProbLog program
              lfi        learn the probabilities of a ProbLog program from examples
              map        find the likeliest values of the queries, summed over all else
              merge      add up the parts of a count that was shared out with --slice
              mpe        find the most probable explanation of the evidence
              query      give probabilities, marginals, explanations and gradients
              sample     draw answers uniformly or by weight
              translate  write a formula with the same count, or the circuit
              width      measure treewidth and features, or print a decomposition
              verify     check the tables against Sat4j, on files or random cases
            """;

    private Commands() {}

    /** Those of the summary. */
    static List<String> names() {
        return SUMMARY.lines()
                .skip(1)
                .map(line -> line.strip().split(" ", 2)[0])
                .toList();
    }

    static @Nullable Command named(String name) {
        return switch (name) {
            case "count" -> new CountCommand();
            case "compile" -> new CompileCommand();
            case "serve" -> new ServeCommand();
            case "dt" -> new DecisionCommand();
            case "explain" -> new ExplainCommand();
            case "ground" -> new GroundCommand();
            case "lfi" -> new LearnCommand();
            case "map" -> new MapCommand();
            case "merge" -> new MergeCommand();
            case "mpe" -> new MpeCommand();
            case "query" -> new QueryCommand();
            case "sample" -> new SampleCommand();
            case "translate" -> new TranslateCommand();
            case "width" -> new WidthCommand();
            case "verify" -> new VerifyCommand();
            default -> null;
        };
    }

    /** The command that runs when none is named. */
    static Command unnamed() {
        return new SolveCommand();
    }
}
