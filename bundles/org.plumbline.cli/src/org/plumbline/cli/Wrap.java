package org.plumbline.cli;

/** Text in two columns, for a terminal. */
final class Wrap {
    private static final int WIDTH = 100;

    private Wrap() {
    }

    /** A label, and beside it text that is broken between words and indented to the same column. */
    static String labelled(String label, int column, String text) {
        StringBuilder lines = new StringBuilder(label);
        int used = label.length() - label.lastIndexOf('\n') - 1;
        boolean first = true;
        for (String word : text.split(" ")) {
            if (!first && used + 1 + word.length() > WIDTH) {
                lines.append('\n');
                used = 0;
            }
            int blanks = Math.max(1, column - used);
            lines.repeat(' ', blanks).append(word);
            used += blanks + word.length();
            first = false;
        }
        return lines.toString();
    }
}
