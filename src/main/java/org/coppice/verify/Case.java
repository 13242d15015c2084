package org.coppice.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The text of an input in pieces, so that it can be shrunk without knowing its format. */
record Case(Syntax syntax, int variables, List<Line> lines) {
    enum Syntax {
        DIMACS("cnf"),
        ASPIF("aspif"),
        PROBLOG("pl");

        final String extension;

        Syntax(String extension) {
            this.extension = extension;
        }
    }

    /** A stretch of a line that stays well-formed when items are left out. */
    record Field(List<String> items, Function<List<String>, String> writer) {
        static Field fixed(String text) {
            return new Field(List.of(), none -> text);
        }
    }

    record Line(List<Field> fields) {
        static Line of(Field... fields) {
            return new Line(List.of(fields));
        }

        String text() {
            StringBuilder text = new StringBuilder();
            fields.forEach(field -> text.append(field.writer().apply(field.items())));
            return text.toString();
        }
    }

    String text() {
        List<String> texts = lines.stream().map(line -> line.text() + "\n").toList();
        String body = String.join("", texts);
        long clauses = texts.stream().filter(text -> !text.startsWith("c")).count();
        return switch (syntax) {
            case DIMACS -> "p cnf " + variables + " " + clauses + "\n" + body;
            case ASPIF -> "asp 1 0 0\n" + body + "0\n";
            case PROBLOG -> body;
        };
    }

    /** A case that still fails, and would not without any one of its lines or items, or without its last variable. */
    Case shrunk(Predicate<Case> fails) {
        Case smallest = this;
        for (Case before = null; !smallest.equals(before); ) {
            before = smallest;
            List<Case> candidates = smallest.smaller();
            for (int i = 0; i < candidates.size(); ) {
                if (fails.test(candidates.get(i))) {
                    smallest = candidates.get(i);
                    candidates = smallest.smaller();
                } else {
                    i++;
                }
            }
        }
        return smallest;
    }

    private List<Case> smaller() {
        List<Case> smaller = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            smaller.add(new Case(syntax, variables, without(lines, line)));
        }
        for (int line = 0; line < lines.size(); line++) {
            List<Field> fields = lines.get(line).fields();
            for (int at = 0; at < fields.size(); at++) {
                Field field = fields.get(at);
                for (int item = 0; item < field.items().size(); item++) {
                    Line shorter = new Line(with(fields, at, new Field(without(field.items(), item), field.writer())));
                    smaller.add(new Case(syntax, variables, with(lines, line, shorter)));
                }
            }
        }
        if (variables > 0) {
            smaller.add(new Case(syntax, variables - 1, lines));
        }
        return smaller;
    }

    private static <T> List<T> without(List<T> list, int index) {
        List<T> rest = new ArrayList<>(list);
        rest.remove(index);
        return rest;
    }

    private static <T> List<T> with(List<T> list, int index, T element) {
        List<T> changed = new ArrayList<>(list);
        changed.set(index, element);
        return changed;
    }
}
