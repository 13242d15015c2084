package org.coppice.input.problog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** {@code csv_load/2}: a fact for each row below the header. The first row gives each column its type. */
final class CsvFacts {
    private enum Type {
        INTEGER("an integer", "[-+]?\\d{1,10000}"),
        FLOAT("a number", "[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?"),
        ATOM("text", "(?s).*");

        private final String description;
        private final Pattern pattern;

        Type(String description, String pattern) {
            this.description = description;
            this.pattern = Pattern.compile(pattern);
        }
    }

    private final String name;
    private final List<Type> types = new ArrayList<>();
    private final int columns;
    private final Spellings spellings;

    private CsvFacts(String name, int columns, Spellings spellings) {
        this.spellings = spellings;
        this.name = name;
        this.columns = columns;
    }

    static void load(NamedFile file, String name, LoadedProgram program) {
        String text = file.read();
        program.meter().allow(text.length());
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setIgnoreSurroundingSpaces(true).get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            CsvFacts table = null;
            for (CSVRecord row : parser) {
                program.budget().check();
                if (String.join("", row.values()).isEmpty()) {
                    continue;
                }
                if (table == null) {
                    table = new CsvFacts(name, row.size(), program.spellings());
                    program.database().declare(header(name, row, file));
                    if (row.stream().anyMatch(field -> typeOf(field.strip()) != Type.ATOM)) {
                        program.spellings()
                                .doubt("the first row of " + file.name()
                                        + " holds a number, but is taken as the header");
                    }
                } else {
                    String place = "in " + file.name() + ", line " + parser.getCurrentLineNumber() + ": ";
                    program.database().add(Statement.of(table.fact(row, place)), 0);
                }
            }
            if (table == null) {
                throw new PrologError(file.name() + " has no header");
            }
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = e.getCause() != null ? e.getCause() : e;
            throw new PrologError(file.name() + " is not valid CSV: " + cause.getMessage());
        }
    }

    private static Struct header(String name, CSVRecord row, NamedFile file) {
        if (row.size() == 1 && (row.get(0).contains(";") || row.get(0).contains("\t"))) {
            throw new PrologError("the columns of " + file.name() + " must be separated by commas");
        }
        Struct general = Database.general(name, row.size());
        return Statement.atom(Statement.of(general).checked().heads().get(0));
    }

    private Struct fact(CSVRecord row, String place) {
        if (row.size() != columns) {
            throw new PrologError(place + "the row has " + row.size() + " fields, and the header " + columns);
        }
        Term[] values = new Term[columns];
        for (int column = 0; column < columns; column++) {
            String field = row.get(column).strip();
            if (types.size() == column) {
                types.add(typeOf(field));
            }
            Type type = types.get(column);
            if (!type.pattern.matcher(field).matches()) {
                throw new PrologError(place + "expected " + type.description + ", as in the first row, but found '"
                        + Printer.shorten(field) + "'");
            }
            values[column] = switch (type) {
                case INTEGER -> new Term.Int(new BigInteger(field));
                case FLOAT -> Term.Decimal.written(Double.parseDouble(field));
                case ATOM -> {
                    if (typeOf(field) != Type.ATOM) {
                        spellings.doubt(place + "the number " + Printer.shorten(field)
                                + " is read as text, since its column has text or nothing in the first row");
                    }
                    spellings.addFromTable(field);
                    yield new Struct(field);
                }
            };
        }
        return new Struct(name, values);
    }

    private static Type typeOf(String field) {
        if (Type.INTEGER.pattern.matcher(field).matches()) {
            return Type.INTEGER;
        }
        return Type.FLOAT.pattern.matcher(field).matches() ? Type.FLOAT : Type.ATOM;
    }
}
