package org.plumbline.survey.lab;

/** One of the figures that a question of a handout asks for. */
public record Answer(int question, Figure figure) {
    Answer(int question, String label, Figure shown) {
        this(question, new Figure(label, shown.value(), shown.decimals(), shown.unit()));
    }

    Answer(int question, String label, double value, int decimals, String unit) {
        this(question, new Figure(label, value, decimals, unit));
    }
}
