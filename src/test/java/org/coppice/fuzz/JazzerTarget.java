package org.coppice.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What Jazzer calls; docs/contributing.md has the command. */
public final class JazzerTarget {
    private static FuzzedParser parser;

    private JazzerTarget() {}

    /** Takes the name of a {@link FuzzedParser}, and the folder of the corpus, to which it adds the samples. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        parser = FuzzedParser.valueOf(arguments[0]);
        Path corpus = Files.createDirectories(Path.of(arguments[1]));
        for (int i = 0; i < parser.samples().size(); i++) {
            Files.write(corpus.resolve("sample-" + i), parser.samples().get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        parser.accepts(bytes);
    }
}
