package org.coppice.algebra;

/**
 * The number {@code mantissa * 2^exponent}: a double's 53 bits of precision, without its underflow and overflow. The
 * mantissa's magnitude is in [1, 2), or mantissa and exponent are both 0. Build one with {@link #of}.
 */
public record Real(double mantissa, long exponent) {
    public static final Real ZERO = new Real(0, 0);
    public static final Real ONE = new Real(1, 0);

    /** A term this many binary places below another does not change their rounded sum. */
    private static final int NEGLIGIBLE = 64;

    /** The number {@code value * 2^exponent}, for any finite value. */
    public static Real of(double value, long exponent) {
        if (value == 0) {
            return ZERO;
        }
        int shift = Math.getExponent(value);
        if (shift < Double.MIN_EXPONENT) {
            return of(value * 0x1p64, exponent - 64);
        }
        return new Real(Math.scalb(value, -shift), exponent + shift);
    }

    public Real plus(Real other) {
        if (mantissa == 0 || other.mantissa == 0) {
            return mantissa == 0 ? other : this;
        }
        if (exponent < other.exponent) {
            return other.plus(this);
        }
        long gap = exponent - other.exponent;
        return gap > NEGLIGIBLE ? this : of(mantissa + Math.scalb(other.mantissa, (int) -gap), exponent);
    }

    public Real times(Real other) {
        return of(mantissa * other.mantissa, exponent + other.exponent);
    }
}
