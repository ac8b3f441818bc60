package org.plumbline.survey.release;

/** Users' text in XML. */
public final class Xml {
    private Xml() {
    }

    /** Text for an element or an attribute. What XML 1.0 cannot hold, such as a control character, becomes U+FFFD. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> escaped.append(switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            case '\r' -> "&#13;";
            default -> Character.toString(isAllowed(c) ? c : 0xFFFD);
        }));
        return escaped.toString();
    }

    private static boolean isAllowed(int c) {
        return c == '\t' || c == '\n' || c >= ' ' && c < 0xD800 || c >= 0xE000 && c <= 0xFFFD || c >= 0x10000;
    }
}
