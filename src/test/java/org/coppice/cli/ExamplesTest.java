package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each {@code console} block of the README and the manual. A line {@code $ COMMAND} is followed by its output on
 * both streams, in which {@code ...} stands for any lines, or within a line for any text.
 */
class ExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```console\n(.*?)^ *```");
    private static final Pattern TOOL = Pattern.compile("(?:^|[|;&] +)([a-z][\\w-]*)(?= |$)");
    private static final List<String> LINKED = List.of("test-instances", "docs", "competition", "src");

    @TempDir
    private Path scratch;

    private record Example(String command, List<String> output) {}

    @AfterEach
    void unlink() throws IOException {
        for (String folder : LINKED) {
            Files.deleteIfExists(scratch.resolve(folder));
        }
    }

    @TestFactory
    List<DynamicTest> examplesPrintWhatTheManualSays() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
                    .toList()) {
                Matcher blocks = BLOCK.matcher(
                        Files.exists(page) && page.toString().endsWith(".md") ? Files.readString(page) : "");
                while (blocks.find()) {
                    List<Example> block =
                            examples(blocks.group(2).indent(-blocks.group(1).length()));
                    tests.add(DynamicTest.dynamicTest(page + ": " + block.get(0).command, () -> check(block)));
                }
            }
        }
        assertFalse(tests.isEmpty());
        return tests;
    }

    private static List<Example> examples(String block) {
        List<Example> examples = new ArrayList<>();
        for (String line : block.replace("\\\n", "").lines().toList()) {
            if (line.startsWith("$ ")) {
                String command = line.substring(2).replace("target/coppice/bin/coppice", "coppice");
                examples.add(new Example(command, new ArrayList<>()));
            } else {
                examples.get(examples.size() - 1).output.add(line.stripTrailing());
            }
        }
        return examples;
    }

    private void check(List<Example> block) throws IOException, InterruptedException {
        boolean plain = block.stream().allMatch(example -> isPlain(example.command));
        for (Example example : block) {
            assumeTrue(!example.command.contains(".lp") || Invocation.isInstalled("gringo"));
            assumeTrue(plain || Invocation.isInstalled("sh"));
            assumeTrue(TOOL.matcher(example.command)
                    .results()
                    .map(tool -> tool.group(1))
                    .allMatch(tool ->
                            Set.of("coppice", "for", "do", "done").contains(tool) || Invocation.isInstalled(tool)));
            Invocation run =
                    plain ? Invocation.of(example.command.substring("coppice ".length()), "") : inShell(example);
            String printed = (run.err() + run.out()).replaceAll("(?m)[ \t]+$", "");
            assertTrue(
                    pattern(example.output).matcher(printed).matches(),
                    () -> "$ " + example.command + "\n" + printed + "is not\n" + String.join("\n", example.output));
        }
    }

    /** Whether the command needs no shell and names no file that it could write, so that it can run in this process. */
    private static boolean isPlain(String command) {
        return command.matches("coppice( [\\w=,:./-]+)+")
                && !command.matches(".*--(proof|checkpoint).*")
                && Stream.of(command.split("[ =]"))
                        .allMatch(word -> !word.matches(".*[./][a-z].*") || Files.exists(Path.of(word)));
    }

    /** In a folder that looks like the project's root, so that what an example writes is thrown away. */
    private Invocation inShell(Example example) throws IOException, InterruptedException {
        Path launcher = scratch.resolve("bin/coppice");
        if (!Files.exists(launcher)) {
            Files.createDirectory(launcher.getParent());
            Files.writeString(launcher, "#!/bin/sh\nexec '" + String.join("' '", Invocation.java()) + "' \"$@\"\n");
            assertTrue(launcher.toFile().setExecutable(true));
            for (String folder : LINKED) {
                Files.createSymbolicLink(
                        scratch.resolve(folder), Path.of(folder).toAbsolutePath());
            }
        }
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", example.command).directory(scratch.toFile());
        shell.environment().merge("PATH", launcher.getParent().toString(), (old, own) -> own + ":" + old);
        return Invocation.of(shell.redirectErrorStream(true), "");
    }

    private static Pattern pattern(List<String> lines) {
        StringBuilder pattern = new StringBuilder();
        for (String line : lines) {
            pattern.append(
                    line.strip().equals("...")
                            ? "(?s:.*?)(?m:^|\\z)"
                            : Stream.of(line.split("\\.\\.\\.", -1))
                                    .map(Pattern::quote)
                                    .collect(Collectors.joining(".*", "", "\n")));
        }
        return Pattern.compile(pattern.toString());
    }
}
