package org.plumbline.terrain.sum;

/** The ring about a point whose topography counts, in metres along the sphere. The inner edge is 0 for a disc. */
public record Zone(double inner, double outer) {
}
