package org.coppice.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.core.limits.BadInput;

/**
 * clasp's replies for a generated program. It reads the text, so it shares not even the reader with the engines.
 *
 * @param clasp from arguments and standard input to clasp's output
 */
public record ClaspReference(BiFunction<List<String>, String, String> clasp) {
    private static final int FREE_ATOM = RandomCases.MOST_VARIABLES + 1;
    private static final Pattern MODELS = Pattern.compile("^Models +: (\\d+)\\R", Pattern.MULTILINE);
    private static final Pattern OPTIMUM = Pattern.compile("^Optimization : (.*\\S)", Pattern.MULTILINE);

    /** By the name of the question. */
    Map<String, String> replies(String aspif) {
        String text = withPlainSums(aspif);
        boolean projected = text.contains("\n3 ");
        Map<String, String> replies = new LinkedHashMap<>();
        String twice = find(MODELS, withProjection(text, projected), "--opt-mode=ignore", "--project=project");
        String count = BigDecimal.valueOf(Long.parseLong(twice))
                .divide(BigDecimal.valueOf(2))
                .toString();
        replies.put(projected ? VerifiedQuestions.PROJECTED_ANSWER_SETS : VerifiedQuestions.ANSWER_SETS, count);
        if (text.contains("\n2 ") && !count.equals("0")) {
            replies.put(VerifiedQuestions.OPTIMUM, "[" + find(OPTIMUM, text).replace(" ", ", ") + "]");
        }
        return replies;
    }

    /** Without {@code --no-gamma} and {@code --eq=0}, clasp 3.3.5 gets some disjunctive programs wrong. */
    private String find(Pattern line, String text, String... options) {
        List<String> arguments = new ArrayList<>(List.of("--models=0", "--quiet", "--no-gamma", "--eq=0"));
        arguments.addAll(List.of(options));
        String output = clasp.apply(arguments, text);
        Matcher found = line.matcher(output);
        if (!found.find()) {
            throw new BadInput("clasp gave no result: " + output.strip());
        }
        return found.group(1);
    }

    /**
     * Under {@code --eq=0} clasp may repeat an answer, unless it projects on an atom that is still open. So a free one
     * joins the projection, which doubles the count.
     */
    private static String withProjection(String aspif, boolean projected) {
        StringBuilder statements = new StringBuilder("\n1 1 1 " + FREE_ATOM + " 0 0");
        IntStream.rangeClosed(projected ? FREE_ATOM : 1, FREE_ATOM).forEach(atom -> statements.append("\n3 1 " + atom));
        return aspif.replace("\n0\n", statements + "\n0\n");
    }

    /** Each sum defines an atom of its own, as from gringo: clasp loses answers of a choice that its sum reads. */
    private static String withPlainSums(String aspif) {
        StringBuilder text = new StringBuilder();
        int atom = FREE_ATOM;
        for (String line : aspif.lines().toList()) {
            List<String> words = Arrays.asList(line.split(" "));
            int body = line.startsWith("1 ") ? 3 + Integer.parseInt(words.get(2)) : 0;
            if (body > 0 && words.get(body).equals("1")) {
                text.append("1 0 1 " + ++atom + " " + String.join(" ", words.subList(body, words.size())) + "\n");
                text.append(String.join(" ", words.subList(0, body)) + " 0 1 " + atom + "\n");
            } else {
                text.append(line + "\n");
            }
        }
        return text.toString();
    }
}
