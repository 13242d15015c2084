package org.coppice.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coppice.Options;

/** The options of every command. */
final class SharedOptions {
    private static final String MEMORY = "--max-memory";
    private static final long MIB = 1 << 20;
    static final long LEAST_MEMORY = 128 * MIB;
    private static final long FIXED_OVERHEAD = 88 * MIB;
    private static final int MOST_THREADS = 1024;
    private static final double LONGEST_SECONDS = 1e9;

    private SharedOptions() {}

    static void declare(CommandOptions options, Command command) {
        options.value("-c --const", "NAME=VALUE", "A constant for gringo, if the program is not ground.");
        options.value("-W --warn", "KIND", "Switch gringo's warnings: none, all, or a kind with or without no-.");
        options.value(
                "--format", "NAME", "dimacs, wcnf, opb, aspif, smodels, asp, problog, uai or bif (default: detected).");
        options.value("--engine", "ENGINE", "auto (default), dp, search, conflict or sat4j.");
        options.value("--max-width", "K", "Send nothing wider to the tables.");
        options.value("-t --threads", "N", "Threads to use (default: one for each core).");
        options.value(
                "--time-limit",
                "SECONDS",
                command.timesEachInput()
                        ? "For each engine on each input (default 10; 0: none)."
                        : "Stop so long after the process started (default 0: never).");
        options.value(MEMORY, "SIZE", "Bound the memory of the process: 512m, 8g; at least 128m.");
        options.value("--seed", "N", "Fixes samples and random choices (default 0).");
        options.flag("--strict", "Refuse more clauses than the header declares.");
        if (options.declares(Fallback.OPTION) && !options.declares("--stats")) {
            options.optionalValue("-s --stats", "N", "1", "Say on standard error how much work each method had.");
        }
        options.optionalValue("-h --help", "N", "1", "Print this help; with 2 or 3, every option.");
        options.flag("-v --version", "Print the version.");
    }

    /** The launcher sizes the heap, and reads only the option's full name. */
    static void refuseAbbreviatedMemory(List<String> arguments, CommandOptions options) {
        int spelledOut = 0;
        for (String argument : arguments) {
            spelledOut += argument.equals(MEMORY) || argument.startsWith(MEMORY + "=") ? 1 : 0;
        }
        if (spelledOut < options.all(MEMORY).size()) {
            throw new Refusal(MEMORY + " cannot be abbreviated");
        }
    }

    /** The arguments that gringo is given before the files. */
    static List<String> grounderArguments(CommandOptions options) {
        List<String> arguments = new ArrayList<>();
        for (String name : List.of("--const", "--warn", "--show-preds", "--output-debug")) {
            for (String value : options.all(name)) {
                arguments.add(name + "=" + value);
            }
        }
        if (options.has("--rewrite-minimize")) {
            arguments.add("--rewrite-minimize");
        }
        return arguments;
    }

    /** Whether the command line has an option that only a solver of answer set programs takes. */
    static boolean suggestsAsp(CommandOptions options) {
        boolean solving = options.declares("--enum-mode");
        for (String name : List.of("--opt-mode", "--opt-stop", "--enum-mode", "--project", "--const", "--warn")) {
            if (options.has(name)) {
                return true;
            }
        }
        return solving && (Request.of(options).limit() != Request.UNSTATED || ClaspFlags.anyGiven(options));
    }

    static int maxWidth(CommandOptions options) {
        return (int) options.number("--max-width", 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** All that the options say about a question, but for the time limit. */
    static Options untimed(CommandOptions options) {
        Options chosen = options.parsed(
                        "--engine", "auto", name -> Options.defaults().withEngine(name.toLowerCase(Locale.ROOT)))
                .withMaxWidth(maxWidth(options))
                .withSeed(
                        options.text("--seed", "").equals("umax")
                                ? -1
                                : options.number("--seed", Long.MIN_VALUE, Long.MAX_VALUE, 0));
        for (String name : List.of("--parallel-mode", "--threads")) {
            if (options.has(name)) {
                // clasp's threads compete or split, which changes no answer.
                String threads = options.text(name, "")
                        .toLowerCase(Locale.ROOT)
                        .replace(",compete", "")
                        .replace(",split", "");
                chosen = chosen.withThreads((int) CommandOptions.number(name, threads, 1, MOST_THREADS));
            }
        }
        if (options.has(MEMORY)) {
            long bytes = bytes(options.text(MEMORY, ""));
            // The share that the launcher gives to the heap; it is bound only here when there is no launcher.
            chosen = chosen.withMemoryLimit(bytes - FIXED_OVERHEAD - bytes / 16);
        }
        return options.has(Fallback.OPTION) ? chosen.onlyIfNarrow() : chosen;
    }

    /** The value of {@code --max-memory} that leaves so much heap. */
    static long processBytes(long heapBytes) {
        return (heapBytes + FIXED_OVERHEAD) / 15 * 16;
    }

    private static long bytes(String size) {
        String text = size.toLowerCase(Locale.ROOT);
        int digits = 0;
        while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
            digits++;
        }
        int unit = List.of("", "b", "k", "kb", "m", "mb", "g", "gb", "t", "tb").indexOf(text.substring(digits));
        if (digits == 0 || digits > 12 || unit < 0) {
            throw CommandOptions.bad(MEMORY, size, "expected a whole number with k, m, g or t, such as 512m");
        }
        double bytes = Math.scalb((double) Long.parseLong(text.substring(0, digits)), 10 * (unit / 2));
        if (bytes < LEAST_MEMORY) {
            throw CommandOptions.bad(MEMORY, size, "Java needs at least 128m");
        }
        return (long) bytes;
    }

    static Optional<Duration> timeLimit(CommandOptions options) {
        if (options.text("--time-limit", "umax").equals("umax")) {
            return Optional.empty();
        }
        String text = options.text("--time-limit", "");
        try {
            double seconds = Math.min(new BigDecimal(text).doubleValue(), LONGEST_SECONDS);
            if (seconds < 0) {
                throw CommandOptions.bad("--time-limit", text, "it is negative");
            }
            return seconds == 0 ? Optional.empty() : Optional.of(Duration.ofNanos((long) (seconds * 1e9)));
        } catch (NumberFormatException e) {
            throw CommandOptions.bad("--time-limit", text, "expected a number of seconds");
        }
    }
}
