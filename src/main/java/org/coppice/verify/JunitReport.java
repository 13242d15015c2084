package org.coppice.verify;

import java.math.BigDecimal;
import java.util.List;
import org.coppice.verify.Verdict.Result;

/** Verdicts in the XML that CI servers read: a difference fails, bad input is an error, and undecided is skipped. */
public final class JunitReport {
    private JunitReport() {}

    /** To be written as UTF-8. */
    public static String of(List<Verdict> verdicts) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuite name=\"coppice verify\"")
                .append(attribute("tests", verdicts.size()))
                .append(attribute("failures", Result.DIFFER.among(verdicts)))
                .append(attribute("errors", Result.BAD_INPUT.among(verdicts)))
                .append(attribute("skipped", Result.UNDECIDED.among(verdicts)))
                .append(">\n");
        for (Verdict verdict : verdicts) {
            xml.append("  <testcase classname=\"coppice.verify\"")
                    .append(attribute("name", verdict.name()))
                    .append(attribute("time", BigDecimal.valueOf(verdict.time().toMillis(), 3)))
                    .append('>')
                    .append(outcome(verdict))
                    .append("</testcase>\n");
        }
        return xml.append("</testsuite>\n").toString();
    }

    private static String outcome(Verdict verdict) {
        String message = attribute("message", verdict.detail());
        return switch (verdict.result()) {
            case AGREE -> "";
            case UNDECIDED -> "<skipped" + message + "/>";
            case BAD_INPUT -> "<error" + message + "/>";
            case DIFFER -> "<failure" + message + "/>";
        };
    }

    private static String attribute(String name, Object value) {
        String text = Verdict.printable(value.toString())
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
        return " " + name + "=\"" + text + "\"";
    }
}
