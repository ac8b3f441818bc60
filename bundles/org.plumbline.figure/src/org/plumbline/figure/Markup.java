package org.plumbline.figure;

/** Text and colours as SVG and HTML take them. */
public final class Markup {
    private Markup() {
    }

    /** Of 0xRRGGBB. */
    public static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }

    /** XML has no way to write most control characters or half a surrogate pair, so those become blanks. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(
                        c < ' ' || c >= 0xd800 && c <= 0xdfff || c == 0xfffe || c == 0xffff ? ' ' : c);
            }
        });
        return escaped.toString();
    }
}
