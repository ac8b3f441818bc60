package org.plumbline.terrain.model;

/**
 * A cell, or a square inside one, through which a finer model's edge runs.
 *
 * @param open the moments of the part that is left, as a height of 1
 */
public record Cut(double height, Shadow shadow, Moments open) {
    /** Of a square inside. */
    public Cut part(double x, double y, double size) {
        return new Cut(height, shadow, shadow.open(x, y, size));
    }

    /** Of its mass. */
    public Moments moments() {
        return open.times(height);
    }
}
