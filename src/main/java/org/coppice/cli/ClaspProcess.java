package org.coppice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Runs clasp on a small program, and gives its output. clasp itself keeps the time limit. */
record ClaspProcess(String path) implements BiFunction<List<String>, String, String> {
    private static final String TIME_LIMIT = "--time-limit=60";

    @Override
    public String apply(List<String> arguments, String program) {
        List<String> command = new ArrayList<>(List.of(path, TIME_LIMIT));
        command.addAll(arguments);
        try {
            Process clasp =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            try (OutputStream input = clasp.getOutputStream()) {
                input.write(program.getBytes(UTF_8));
            }
            try (InputStream output = clasp.getInputStream()) {
                return new String(output.readAllBytes(), UTF_8);
            }
        } catch (IOException e) {
            throw new Refusal("--clasp: " + e.getMessage());
        }
    }
}
