package org.coppice.input.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.coppice.core.limits.BadInput;
import org.coppice.core.limits.Budget;
import org.coppice.core.primitive.UserText;

/** A place in a stream of bytes, with its line number. Reads numbers, words and strings; checks the budget. */
public final class ByteCursor {
    public static final int END = -1;

    private static final int QUOTED_LENGTH = 40;

    /** Any number of so many digits fits an int. */
    private static final int SAFE_DIGITS = 9;

    /** A tenth of the largest unsigned long. */
    private static final long LARGEST_PREFIX = Long.MAX_VALUE / 5;

    private final InputStream in;
    private final Budget budget;
    private byte[] buffer;
    private int position;
    private int limit;
    private boolean exhausted;
    private boolean waitsForBlocks = true;
    private long line = 1;

    public ByteCursor(InputStream in, Budget budget) {
        this.in = in;
        this.budget = budget;
        buffer = new byte[1 << 16];
    }

    /** A cursor that takes what has arrived, for a writer that pauses. It has no whole {@link #opening}. */
    public static ByteCursor following(InputStream in, Budget budget) {
        ByteCursor cursor = new ByteCursor(in, budget);
        cursor.waitsForBlocks = false;
        return cursor;
    }

    /** A second cursor at this place, which moves on its own. All that is left of the input is then held in memory. */
    public ByteCursor lookahead() {
        while (!exhausted) {
            if (buffer.length >= InputLimits.SOURCE_BYTES) {
                throw error("a file whose header leaves its format open is past the limit of "
                        + InputLimits.SOURCE_BYTES + " bytes");
            }
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
            fill();
        }
        ByteCursor second = new ByteCursor(in, budget);
        second.buffer = buffer;
        second.position = position;
        second.limit = limit;
        second.exhausted = true;
        second.line = line;
        return second;
    }

    /** For loops that read nothing: checks the budget in one of many rounds. */
    public void checkBudgetAt(int round) {
        if (round % (1 << 16) == 0) {
            budget.check();
        }
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isBlank(int c) {
        return c == ' ' || c == '\t' || c == '\f';
    }

    private static boolean endsLine(int c) {
        return c == '\n' || c == '\r' || c == END;
    }

    private static boolean endsWord(int c) {
        return isBlank(c) || endsLine(c);
    }

    /** The first block of the input, one character for each byte. Consumes nothing. */
    public String opening() {
        peek();
        return new String(buffer, 0, limit, StandardCharsets.ISO_8859_1);
    }

    public long line() {
        return line;
    }

    public int peek() {
        return position < limit || refill() ? buffer[position] & 0xff : END;
    }

    /** Consumes a byte, if one is left. */
    public int next() {
        int c = peek();
        if (c != END) {
            position++;
            line += c == '\n' ? 1 : 0;
        }
        return c;
    }

    /** Moves to the next word, on whichever line, and peeks at it. */
    public int skipSpace() {
        if (position + 1 < limit) {
            int first = buffer[position];
            if (first > ' ') {
                return first;
            }
            if ((first == ' ' || first == '\n') && buffer[position + 1] > ' ') {
                line += first == '\n' ? 1 : 0;
                return buffer[++position];
            }
        }
        int c = peek();
        while (c != END && endsWord(c)) {
            next();
            c = peek();
        }
        return c;
    }

    /** Moves to the next word of this line, if it has one. */
    public boolean hasWord() {
        while (isBlank(peek())) {
            position++;
        }
        return !endsLine(peek());
    }

    /** Whether the next word of this line starts as a number does. */
    public boolean hasNumber() {
        return hasWord() && (isDigit(peek()) || "+-.".indexOf(peek()) >= 0);
    }

    public void skipLine() {
        while (!endsLine(peek())) {
            position++;
        }
    }

    /** For a line that lacks its closing 0, which is no cause for doubt if the line itself is closed. */
    public void warnIfCutShort(List<String> warnings) {
        if (peek() == END) {
            warnings.add("line " + line + ": the last line lacks its closing 0, and may be cut short");
        }
    }

    public void expectLineEnd() {
        if (hasWord()) {
            throw unexpected("the end of the line");
        }
    }

    /** The next word of this line, or "". Of a word longer than any number may be, just too much is kept. */
    public String word() {
        StringBuilder word = new StringBuilder();
        for (hasWord(); !endsWord(peek()); position++) {
            if (word.length() <= InputLimits.NUMBER_LENGTH) {
                word.append((char) peek());
            }
        }
        return word.toString();
    }

    /** The next integer, on whichever line; {@code what} names it in errors. */
    public int integer(String what, int min, int max) {
        // Most of a large file passes here, much of it before any compiler has run: the usual case makes no call.
        byte[] bytes = buffer;
        int at = position;
        if (at + SAFE_DIGITS + 3 < limit) {
            int c = bytes[at];
            int breaks = c == '\n' ? 1 : 0;
            if (c == ' ' || c == '\n') {
                c = bytes[++at];
            }
            boolean negative = c == '-';
            if (negative) {
                c = bytes[++at];
            }
            int start = at;
            int value = 0;
            while (c >= '0' && c <= '9' && at - start < SAFE_DIGITS) {
                value = value * 10 + c - '0';
                c = bytes[++at];
            }
            value = negative ? -value : value;
            if (at > start && (c == ' ' || c == '\n' || c == '\r') && value >= min && value <= max) {
                position = at;
                line += breaks;
                return value;
            }
        }
        return (int) number(what, min, max);
    }

    /** The next integer, which must be on this line. */
    public int integerOnLine(String what, int min, int max) {
        if (!hasWord()) {
            throw unexpected(what);
        }
        return integer(what, min, max);
    }

    private long number(String what, long min, long max) {
        return signed(what, min, max, true);
    }

    /** The next integer, which a symbol or a letter may follow without a blank. */
    public long numberBeforeSymbol(String what, long min, long max) {
        return signed(what, min, max, false);
    }

    /** The next number of up to 64 bits; those from 2^63 on come out negative. */
    public long unsignedNumber(String what) {
        skipSpace();
        return digits(what, "", true);
    }

    private long signed(String what, long min, long max, boolean wholeWord) {
        int first = skipSpace();
        if (first == '-' || first == '+') {
            position++;
        }
        String sign = first == '-' ? "-" : "";
        long magnitude = digits(what, sign, wholeWord);
        long value = first == '-' ? -magnitude : magnitude;
        if (magnitude < 0 || value < min || value > max) {
            throw outOfRange(what, min, max, sign + Long.toUnsignedString(magnitude));
        }
        return value;
    }

    private long digits(String what, String sign, boolean wholeWord) {
        int c = peek();
        if (!isDigit(c)) {
            throw unexpected(what);
        }
        long value = 0;
        for (; isDigit(c); c = peek()) {
            if (value < 0 || value > LARGEST_PREFIX || (value == LARGEST_PREFIX && c > '5')) {
                throw error("expected " + what + ", found a number past the limit of 64 bits");
            }
            value = value * 10 + (c - '0');
            position++;
        }
        if (wholeWord && !endsWord(c)) {
            throw error("expected " + what + ", found " + quote(sign + Long.toUnsignedString(value) + word()));
        }
        return value;
    }

    /** The next bytes, whatever they are. Memory grows with what is there, not with the length asked for. */
    public byte[] bytes(int length) {
        if (length <= limit - position) {
            byte[] buffered = Arrays.copyOfRange(buffer, position, position + length);
            for (byte c : buffered) {
                line += c == '\n' ? 1 : 0;
            }
            position += length;
            return buffered;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (bytes.size() < length) {
            if (peek() == END) {
                throw error("the input ends within a string");
            }
            bytes.write(next());
        }
        return bytes.toByteArray();
    }

    /** The rest of this line from its next word on. */
    public byte[] restOfLine() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        hasWord();
        while (!endsLine(peek())) {
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            if (bytes.size() + (position - start) > InputLimits.STRING_BYTES) {
                throw error("a name is past the limit of " + InputLimits.STRING_BYTES + " bytes");
            }
            bytes.write(buffer, start, position - start);
        }
        return bytes.toByteArray();
    }

    /** All that is left, whatever it is. Lines are not counted. */
    public byte[] allBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (peek() != END) {
            bytes.write(buffer, position, limit - position);
            position = limit;
        }
        return bytes.toByteArray();
    }

    /** All that is left, which must be text. */
    public byte[] remainder() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (peek() != END) {
            if (bytes.size() > InputLimits.SOURCE_BYTES - (limit - position)) {
                throw error("the program text is past the limit of " + InputLimits.SOURCE_BYTES + " bytes");
            }
            int start = position;
            for (; position < limit && buffer[position] != '\r' && buffer[position] != 0; position++) {
                line += buffer[position] == '\n' ? 1 : 0;
            }
            bytes.write(buffer, start, position - start);
            if (position < limit) {
                if (next() == 0) {
                    throw error("a zero byte: this is neither text nor gzip, xz or bzip2");
                }
                // A carriage return alone ends a line, and so a comment.
                bytes.write(peek() == '\n' ? '\r' : '\n');
            }
        }
        return bytes.toByteArray();
    }

    public BadInput error(String cause) {
        return new BadInput(line, cause);
    }

    /** The error for finding the next word where something else belongs. */
    public BadInput unexpected(String expected) {
        String ending = peek() == END ? "the end of the input" : "the end of the line";
        return error("expected " + expected + ", found " + (hasWord() ? quote(word()) : ending));
    }

    private BadInput outOfRange(String what, long min, long max, String found) {
        return error("expected " + what + " within the limits " + min + " to " + max + ", found " + found);
    }

    /** A short and printable form of a word of the input, given as text or with a character for each byte. */
    public static String quote(String word) {
        String text = ISO_8859_1.newEncoder().canEncode(word) ? UserText.decode(word.getBytes(ISO_8859_1)) : word;
        StringBuilder quoted = new StringBuilder("'");
        for (int i = 0; i < Math.min(text.length(), QUOTED_LENGTH); i++) {
            char c = text.charAt(i);
            if ((c >= ' ' && c <= '~') || Character.isLetter(c)) {
                quoted.append(c);
            } else {
                quoted.append(c < 0x80 ? "?" : String.format("<U+%04X>", (int) c));
            }
        }
        return quoted.append(text.length() > QUOTED_LENGTH ? "...'" : "'").toString();
    }

    public static BadInput unreadable(long line, IOException failure) {
        if (failure instanceof EOFException) {
            return new BadInput(line, "the packed input is cut short");
        }
        if (failure instanceof CharacterCodingException) {
            return new BadInput(line, "the input is damaged UTF-16, or not text");
        }
        return new BadInput(line, "cannot read the input: " + failure.getMessage());
    }

    private boolean refill() {
        position = 0;
        limit = 0;
        fill();
        return limit > 0;
    }

    private void fill() {
        try {
            while (!exhausted && limit < buffer.length && (waitsForBlocks || limit == 0)) {
                budget.check();
                int count = in.read(buffer, limit, buffer.length - limit);
                exhausted = count < 0;
                limit += Math.max(count, 0);
            }
        } catch (IOException e) {
            for (; position < limit; position++) {
                line += buffer[position] == '\n' ? 1 : 0;
            }
            throw unreadable(line, e);
        }
    }
}
