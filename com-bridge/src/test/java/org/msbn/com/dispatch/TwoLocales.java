package org.msbn.com.dispatch;

import org.msbn.com.ComException;
import org.msbn.com.HResult;
import org.msbn.typelib.meta.Type;

/** Stands in for the system, which like it drops group separators wherever they are. */
final class TwoLocales implements Locales {
    static final int ENGLISH = 0x409;
    static final int GERMAN = 0x407;

    @Override
    public Object convert(Object scalar, Type.Kind to, int lcid) {
        String text = scalar.toString();
        try {
            return switch (to) {
                case DOUBLE ->
                    Double.valueOf(text.replace(groupSeparator(lcid), "").replace(',', '.'));
                case BOOLEAN -> Boolean.valueOf(text);
                default -> lcid == GERMAN ? text.replace('.', ',') : text;
            };
        } catch (NumberFormatException e) {
            throw new ComException(HResult.DISP_E_TYPEMISMATCH, text);
        }
    }

    @Override
    public String groupSeparator(int lcid) {
        return lcid == GERMAN ? "." : ",";
    }
}
