package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    @Test
    void thePageHasEveryCommandWithItsOptions() {
        String page = Manual.page();
        for (String name : Commands.names()) {
            assertTrue(page.contains(".SH \"coppice " + name + "\"\n"), name);
        }
        assertTrue(page.contains(".TP\n\\fB\\-\\-junit\\fR=\\fIFILE\\fR\n"), page);
    }

    @Test
    void bashCompletesCommandsAndTheirOptions(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(folder.resolve("coppice"), Manual.completion());
        assertEquals("verify", complete(script, "coppice veri"));
        assertEquals("--junit", complete(script, "coppice verify --ju"));
    }

    private static String complete(Path script, String typed) throws IOException {
        String program = ". \"$1\"; COMP_LINE=$2; COMP_WORDS=($2); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                + " _complete_coppice; echo \"${COMPREPLY[*]}\"";
        Process bash = new ProcessBuilder("bash", "-c", program, "bash", script.toString(), typed).start();
        return new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }
}
