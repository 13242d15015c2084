package org.coppice.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coppice.core.limits.BadInput;
import org.coppice.core.limits.Budget;
import org.coppice.core.primitive.UserText;
import org.coppice.input.asp.AspifReader;
import org.coppice.input.asp.SmodelsReader;
import org.coppice.input.bytes.ByteCursor;
import org.coppice.input.bytes.Encodings;
import org.coppice.input.bytes.Unpacked;
import org.coppice.input.compiled.NnfReader;
import org.coppice.input.compiled.StoredCircuit;
import org.coppice.input.network.BifReader;
import org.coppice.input.network.UaiReader;
import org.coppice.input.pb.OpbReader;
import org.coppice.input.problog.ProgramText;

/** Reads any supported input; packing, encoding and format are told from the content. */
public final class Inputs {
    private Inputs() {}

    /** The content of a stream, packed or not. Closing the result leaves the stream open. */
    public static InputStream unpacked(InputStream in) throws IOException {
        return Unpacked.open(in);
    }

    /** All the text of a stream, whatever its packing and encoding. Leaves the stream open. */
    public static String text(InputStream in, Budget budget) throws IOException {
        try (InputStream text = Encodings.toUtf8(Unpacked.open(in))) {
            return UserText.decode(new ByteCursor(text, budget).remainder());
        }
    }

    /** Reads the start of the stream. */
    public static boolean isPacked(InputStream in) throws IOException {
        try (InputStream content = Unpacked.open(in)) {
            return content instanceof Unpacked;
        }
    }

    /** The same as the other {@code read}, for a stream of which nothing is known. */
    public static Input read(InputStream in, boolean strict, Budget budget) {
        return read(in, new ReadOptions(strict, null, null, ""), budget);
    }

    /**
     * Reads the stream to its end and leaves it open.
     *
     * @throws BadInput if the input is malformed, past a limit or cannot be read
     */
    public static Input read(InputStream in, ReadOptions options, Budget budget) {
        try (InputStream text = Encodings.toUtf8(Unpacked.open(in))) {
            ByteCursor cursor = new ByteCursor(text, budget);
            if (StoredCircuit.opens(cursor.opening())) {
                if (options.format() != null) {
                    String format = options.format().name().toLowerCase(Locale.ROOT);
                    throw new BadInput(1, "this is a stored circuit, and cannot be read as " + format);
                }
                return new Input.Compiled(StoredCircuit.read(cursor), List.of());
            }
            if (options.format() == null && NnfReader.opens(cursor.opening())) {
                List<String> warnings = new ArrayList<>();
                return new Input.Compiled(new NnfReader(cursor, warnings, budget).read(), warnings);
            }
            return switch (format(cursor.opening(), options)) {
                case DIMACS, WCNF -> DimacsFamily.read(cursor, options, budget);
                case OPB -> Input.PseudoBoolean.of(new OpbReader(cursor).read(), Format.OPB);
                case ASPIF -> new Input.Asp(new AspifReader(cursor).read());
                case SMODELS -> new Input.Asp(new SmodelsReader(cursor).read());
                case ASP, PROBLOG -> new Input.Source(List.of(new ProgramText(cursor.remainder(), options.folder())));
                case UAI -> new Input.Network(new UaiReader(cursor).read());
                case BIF -> new Input.Network(new BifReader(cursor).read());
            };
        } catch (IOException e) {
            throw ByteCursor.unreadable(1, e);
        }
    }

    private static Format format(String opening, ReadOptions options) {
        if (opening.isBlank()) {
            throw new BadInput(1, "the input is empty");
        }
        Format stated = options.format();
        // Whoever says "asp" of gringo's output means it.
        boolean ground = stated == Format.ASP && opening.startsWith("asp ");
        return stated == null || ground ? Opening.format(opening, options.fileName()) : stated;
    }
}
