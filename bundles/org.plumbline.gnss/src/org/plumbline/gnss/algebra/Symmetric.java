package org.plumbline.gnss.algebra;

/** Gaussian elimination on the upper triangle of normal equations, whose right-hand side is one more column. */
public final class Symmetric {
    private Symmetric() {
    }

    /** Normal equations of zeros. */
    public static double[][] zeros(int size) {
        return new double[size][size + 1];
    }

    /**
     * Takes the first unknowns out of the rows after them, up to a row. An unknown that nothing observes is passed
     * over. The rows of those that were taken out then serve {@link #substitute}.
     */
    public static void eliminate(double[][] rows, int unknowns, int upTo) {
        for (int k = 0; k < unknowns; k++) {
            double[] pivot = rows[k];
            for (int i = k + 1; i < upTo && pivot[k] > 0; i++) {
                double factor = pivot[i] / pivot[k];
                double[] row = rows[i];
                for (int j = factor == 0 ? row.length : i; j < row.length; j++) {
                    row[j] -= factor * pivot[j];
                }
            }
        }
    }

    /** Fills in the first unknowns, which were eliminated, from the others and a multiple of the right-hand side. */
    public static void substitute(double[][] rows, int unknowns, double[] values, double right) {
        for (int k = unknowns - 1; k >= 0; k--) {
            double[] row = rows[k];
            double sum = right * row[values.length];
            for (int j = k + 1; j < values.length; j++) {
                sum -= row[j] * values[j];
            }
            values[k] = row[k] > 0 ? sum / row[k] : 0;
        }
    }

    /** The covariance of a run of unknowns that were eliminated, given all those after them. */
    public static double[][] covariance(double[][] rows, int from, int to) {
        int size = to - from;
        double[][] inverse = new double[size][size];
        for (int i = size - 1; i >= 0; i--) {
            double[] row = rows[from + i];
            for (int j = size - 1; j >= i && row[from + i] > 0; j--) {
                double sum = i == j ? 1 : 0;
                for (int k = i + 1; k < size; k++) {
                    sum -= row[from + k] * inverse[j][k];
                }
                inverse[i][j] = sum / row[from + i];
                inverse[j][i] = inverse[i][j];
            }
        }
        return inverse;
    }

    /** The quadratic form of a square matrix. */
    public static double form(double[][] matrix, double[] vector) {
        double sum = 0;
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length && vector[i] != 0; j++) {
                sum += vector[i] * matrix[i][j] * vector[j];
            }
        }
        return sum;
    }
}
