package org.coppice.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.coppice.limits.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
    private static final String CNF = "c größe|p cnf 3 2|1 -2 0|2 3 0|";

    private static void assertIsTheFormula(byte[] bytes) {
        Input.Cnf cnf = (Input.Cnf) Texts.read(bytes);
        assertArrayEquals(new int[][] {{1, -2}, {2, 3}}, cnf.formula().clauses().toArray());
    }

    private static byte[] packed(String packing, String... members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String member : members) {
            try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(packing, bytes)) {
                out.write(Texts.bytes(member));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
    void readsFilesAsPeopleSaveThem(String name) {
        Charset charset = Charset.forName(name);
        for (String lineBreak : List.of("\n", "\r\n", "\r", " \n\n")) {
            String text = CNF.replace("|", lineBreak).replace(' ', '\t');
            assertIsTheFormula(text.getBytes(charset));
            assertIsTheFormula(((name.startsWith("UTF") ? "\ufeff" : "") + text.strip()).getBytes(charset));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "xz", "bzip2"})
    void unpacksAllMembersAndRefusesCuts(String packing) throws IOException {
        assertIsTheFormula(packed(packing, CNF.substring(0, 20), CNF.substring(20)));
        byte[] damaged = packed(packing, CNF, "3 0");
        damaged[packed(packing, CNF).length]++;
        assertThrows(BadInput.class, () -> Texts.read(damaged));
        byte[] whole = packed(packing, CNF);
        for (int length = 6; length < whole.length; length += 5) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThrows(BadInput.class, () -> Texts.read(cut));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0.5::a.", "1/2 :: a.", "coin(1).|p(2).", "c.", "c :- p.", "p :- c.", "% p cnf 1 1|a.", "asp."})
    void leavesProgramTextToOthers(String text) {
        assertArrayEquals(Texts.bytes(text), ((Input.Source) Texts.read("\ufeff" + text)).text());
    }

    @Test
    void refusesEmptyAndBinaryInput() {
        Texts.assertRefused(" |", 1, "empty");
        Texts.assertRefused("PK\3\4\0\0", 1, "zero byte");
    }

    @Test
    void damageGivesOnlyBadInput() throws IOException {
        List<byte[]> seeds = new ArrayList<>(List.of(packed("gz", CNF), packed("xz", CNF), packed("bzip2", CNF)));
        for (String text : List.of(
                "c t pwmc|p cnf 3 2|c p show 1 2 0|c p weight 1 1e-2 0|1 2 0|x1 3 0|c MUST MULTIPLY BY 2**3",
                "c weights 1/2 1+2i|p cnf 1 1|c p fixed 1 0|1 0|%|0",
                "p cnf 2 1|w 1 0.5|vp 1 0|1 2 0",
                "p tw 3 2|1 2|2 3",
                "asp 1 0 0 incremental|1 1 1 1 1 1 1 2 1|2 0 1 1 1|4 1 a 1 1|5 2 0|0|6 1 1|8 0 1 0|9 6 3 0 0 1 2|0",
                "asp 2 0 0|4 0 1 1 a|4 1 0 1 b|4 2 0 1 1|3 1 1|0",
                "90 0|2 1 2 1 1 2 3|5 2 4 1 1 3 5|91 4 2|0|2 a|0|B+|0|B-|1|0|1")) {
            seeds.add(Texts.bytes(text));
        }
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 6000; round++) {
            byte[] bytes = mutated(seeds.get(random.nextInt(seeds.size())), random);
            try {
                Texts.read(bytes);
            } catch (BadInput e) {
                assertTrue(e.getMessage().startsWith("line "), e.getMessage());
                assertEquals(1, e.getMessage().lines().count());
                refused++;
            }
        }
        assertTrue(refused > 1000 && refused < 5900, "refused " + refused);
    }

    private static byte[] mutated(byte[] seed, Random random) {
        byte[] likely = Texts.bytes("0129 |-.ceix");
        byte[] bytes = Arrays.copyOf(seed, random.nextInt(5) == 0 ? 1 + random.nextInt(seed.length) : seed.length);
        for (int left = 1 + random.nextInt(2); left > 0; left--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextInt(3) == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
        }
        return bytes;
    }
}
