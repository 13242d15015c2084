package org.coppice.cli;

import java.io.File;
import java.util.List;

/** Files as the command line names them, where {@code -} is standard input. */
final class FileNames {
    private FileNames() {}

    static List<String> orStandardInput(List<String> files) {
        return files.isEmpty() ? List.of("-") : files;
    }

    /** The name for messages and reports. */
    static String label(String file) {
        return file.equals("-") ? "stdin" : file;
    }

    /** Whether another process reads the same under this name; under /dev or /proc it may not. */
    static boolean isShareable(String file) {
        String absolute = new File(file).getAbsolutePath();
        boolean special = file.equals("-") || absolute.startsWith("/dev/") || absolute.startsWith("/proc/");
        return !special && new File(file).isFile();
    }

    /** The name in a form that no program takes for an option. */
    static String asArgument(String file) {
        return file.startsWith("-") ? "./" + file : file;
    }
}
