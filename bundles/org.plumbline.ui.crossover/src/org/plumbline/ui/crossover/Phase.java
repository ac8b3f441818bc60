package org.plumbline.ui.crossover;

/** Which of a crossing's differences is meant. */
enum Phase {
    BEFORE("Before levelling"), AFTER("After levelling"), UNSEEN("Cross-validated");

    private final String label;

    Phase(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
