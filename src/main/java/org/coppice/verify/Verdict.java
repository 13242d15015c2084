package org.coppice.verify;

import java.time.Duration;
import java.util.List;

/** What became of one file or random case. */
public record Verdict(String name, Result result, String detail, Duration time) {
    /** In the order of their gravity. */
    public enum Result {
        AGREE("agree"),
        UNDECIDED("not decided in time"),
        BAD_INPUT("bad input"),
        DIFFER("differ");

        private final String label;

        Result(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** How many of the verdicts have this result. */
        public long among(List<Verdict> verdicts) {
            return verdicts.stream().filter(verdict -> verdict.result() == this).count();
        }
    }

    /** One line, whatever the name holds. */
    public String line() {
        return printable(name + ": " + result.label() + " (" + detail + ")");
    }

    /** Spells out the characters that would break a line, drive a terminal or be illegal in XML. */
    static String printable(String text) {
        StringBuilder printable = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || (c | 1) == 0xFFFF) {
                printable.append(String.format("\\u%04x", c));
            } else {
                printable.appendCodePoint(c);
            }
        });
        return printable.toString();
    }
}
