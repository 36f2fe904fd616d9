package org.msbn.com;

/**
 * A {@code VT_ERROR} that is data, such as the error in a worksheet's cell. Thread-safe.
 *
 * @param scode {@code 0x800A0000} plus the number that Basic's {@code CVErr} takes
 */
public record ErrorValue(int scode) {
    /** Excel's {@code #VALUE!}. */
    public static final ErrorValue VALUE = new ErrorValue(0x800A07DF);

    /** Excel's {@code #NUM!}. */
    public static final ErrorValue NUM = new ErrorValue(0x800A07F4);

    /** Excel's {@code #N/A}. */
    public static final ErrorValue NOT_AVAILABLE = new ErrorValue(0x800A07FA);

    /** Returns it as Basic prints it, such as {@code Error 2042}. */
    @Override
    public String toString() {
        return "Error " + (scode & 0xFFFF);
    }
}
