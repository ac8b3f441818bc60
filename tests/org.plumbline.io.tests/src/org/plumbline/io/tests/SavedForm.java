package org.plumbline.io.tests;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The ways in which editors and spreadsheets save a text whose fields are set apart by blanks. */
enum SavedForm {
    BYTE_ORDER_MARK(text -> "\ufeff" + text),
    UTF_16_LITTLE(text -> "\ufeff" + text.replace("\n", "\r\n"), StandardCharsets.UTF_16LE),
    UTF_16_BIG(text -> text, StandardCharsets.UTF_16),
    WINDOWS_1252(text -> text, Charset.forName("windows-1252")),
    CRLF(text -> text.replace("\n", "\r\n")),
    CR(text -> text.replace('\n', '\r')),
    COMMAS(text -> separated(text, ",")),
    COMMAS_AND_BLANKS(text -> separated(text, ", ")),
    SEMICOLONS(text -> separated(text, ";")),
    TABS(text -> separated(text, "\t")),
    DECIMAL_COMMAS(SavedForm::withDecimalCommas),
    DECIMAL_COMMAS_AND_SEMICOLONS(text -> separated(withDecimalCommas(text), ";")),
    DECIMAL_COMMAS_IN_QUOTES(text -> separated(quoted(withDecimalCommas(text)), ",")),
    QUOTES(text -> separated(quoted(text), ",")),
    TITLE_ROWS(text -> "sep=;\nRelevé aérien 2026;;\n;;\nExported 2026-05-07 18:02;;\n" + separated(text, ";"),
            Charset.forName("windows-1252")),
    EMPTY_ROWS(text -> separated(text, ";").replace("\n", "\n;;;\n\n")),
    TRAILING_SEPARATORS(text -> separated(text, ",").replace("\n", ",,\n")),
    UPPER_CASE(text -> text.toUpperCase(Locale.ROOT)),
    LOWER_CASE(text -> text.toLowerCase(Locale.ROOT)),
    D_EXPONENTS(text -> text.replaceAll("(?m)(?<=^| )(-?\\d+\\.\\d+)(?= |$)", "$1D+00"));

    private final UnaryOperator<String> change;
    private final Charset charset;

    SavedForm(UnaryOperator<String> change) {
        this(change, StandardCharsets.UTF_8);
    }

    SavedForm(UnaryOperator<String> change, Charset charset) {
        this.change = change;
        this.charset = charset;
    }

    /** Those that leave each character in its column, as formats of fixed widths need. */
    static List<SavedForm> ofEditors() {
        return List.of(values()).subList(0, COMMAS.ordinal());
    }

    /** The text in this form. A tilde in it stands for a blank within a field. */
    byte[] save(String text) {
        return change.apply(text).replace('~', ' ').getBytes(charset);
    }

    private static String separated(String text, String separator) {
        return text.replace(" ", separator);
    }

    private static String quoted(String text) {
        return text.replaceAll("[^ \n]+", "\"$0\"");
    }

    private static String withDecimalCommas(String text) {
        return text.replaceAll("(?<=\\d)\\.(?=\\d)", ",");
    }
}
