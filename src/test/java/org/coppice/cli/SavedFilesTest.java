package org.coppice.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every reader gives the result of the clean file, however an editor has saved it. */
class SavedFilesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            count FILE; c größe|p cnf 3 2|c p weight 1 0.25 0|1 -2 0|2 3 0|
            count FILE; asp 1 0 0|10 größe|1 1 2 1 2 0 0|1 0 0 0 2 1 2|0|
            count FILE; 3 2 2 3 0 0|0|2 a|3 größe|0|B+|0|B-|1|0|1|
            width --td FILE; c größe|p tw 3 2|1 2|2 3|
            query FILE; % größe|0.5::a.|b :- a.|query(b).|
            query test-instances/smokers.pl --formula FILE; % größe|smokes(1) +|smokes(2)|
            count test-instances/weighted.cnf --decomposition FILE; c größe|s td 1 3 3|b 1 1 2 3|
            """)
    void readsWhatEditorsSave(String command, String lines) throws IOException {
        String text = lines.replace('|', '\n');
        Invocation clean = run(command, text.getBytes(UTF_8));
        assertEquals(0, clean.exit(), clean.err());
        for (Map.Entry<String, byte[]> variant : variants(text).entrySet()) {
            assertEquals(clean, run(command, variant.getValue()), variant.getKey());
        }
    }

    @Test
    void gringoGetsTheTextOfTheCleanFile() throws IOException {
        assumeTrue(Invocation.isInstalled("gringo"));
        readsWhatEditorsSave("count FILE", "% größe|{ a; b }.|:- a, b.|");
    }

    @Test
    void eachRecodedFileStartsInTheBasePart() throws IOException {
        assumeTrue(Invocation.isInstalled("gringo"));
        Path first = Files.writeString(folder.resolve("first.lp"), "\ufeff{a}. #program step(t). p(t).");
        Path second = Files.writeString(folder.resolve("second.lp"), "\ufeff:- a.");
        Invocation.of(List.of("count", first.toString(), second.toString()), "").prints(0, "c s exact arb int 1");
    }

    @Test
    void namesInLatin1StayApart() throws IOException {
        run("query FILE", "asp 1 0 0\n1 1 2 1 2 0 0\n4 1 é 1 1\n4 1 è 1 2\n0\n".getBytes(ISO_8859_1))
                .prints(0, "é:\t0.5", "è:\t0.5");
        run("query FILE", "0.5::p('é'). 0.25::p('è'). a :- p('è'). query(a).".getBytes(ISO_8859_1))
                .prints(0, "a:\t0.25");
    }

    @Test
    void aFormulaThatMayBeCutShortGetsAWarning() {
        for (String end : List.of("c p show 1", "c p weight -1 0.25 0\nc p weight 1 0.7")) {
            assertTrue(Invocation.of("count", Samples.CLAUSE + end).out().contains("may be cut short"));
            assertFalse(
                    Invocation.of("count", Samples.CLAUSE + end + " 0").out().contains("WARNING"));
        }
        for (String words : List.of("--outf=2", "sample --outf=2", "query", "translate", "width --json", "verify")) {
            String warning = Invocation.of(words, "p cnf 2 2\n1 0\n").err();
            assertTrue(warning.startsWith("coppice: WARNING ") && warning.contains("declares 2 clauses"), words);
        }
    }

    private static Map<String, byte[]> variants(String text) {
        Map<String, byte[]> variants = new LinkedHashMap<>();
        variants.put("byte-order mark", ("\ufeff" + text).getBytes(UTF_8));
        variants.put("UTF-16LE", ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_16LE));
        variants.put("UTF-16BE", ("\ufeff" + text).getBytes(UTF_16BE));
        variants.put("UTF-16 without a mark", text.getBytes(UTF_16LE));
        variants.put("Latin-1", text.getBytes(ISO_8859_1));
        variants.put("CRLF", text.replace("\n", "\r\n").getBytes(UTF_8));
        variants.put("CR", text.replace("\n", "\r").getBytes(UTF_8));
        variants.put("tabs", text.replace(' ', '\t').getBytes(UTF_8));
        variants.put("no final newline", text.strip().getBytes(UTF_8));
        variants.put("blank lines", ("\n" + text.replace("\n", " \n\n")).getBytes(UTF_8));
        return variants;
    }

    private Invocation run(String command, byte[] content) throws IOException {
        String file = Files.write(folder.resolve("saved"), content).toString();
        return Invocation.of(
                Stream.of(command.split(" "))
                        .map(word -> word.equals("FILE") ? file : word)
                        .toList(),
                "");
    }
}
