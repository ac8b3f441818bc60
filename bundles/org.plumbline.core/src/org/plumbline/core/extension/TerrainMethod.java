package org.plumbline.core.extension;

import org.plumbline.core.problem.BadInputException;

/**
 * A way to sum the attraction of the topography. Extension point {@code org.plumbline.core.terrainMethods}.
 *
 * <p>Plumbline nests the elevation models, tells land from sea, applies the densities and filters the result. It asks
 * a method once for the land and once for the sea. The declaration has no parameters, and its label is quoted in the
 * output's statement of method.
 */
public interface TerrainMethod extends Extension {
    /**
     * The downward attraction of the mass between height 0 and the job's surface, within the job's radius of each
     * point. Where the surface is below 0 that mass is lacking, and counts as negative.
     *
     * @return a finite number for each point, in mGal for each kg/m³: 2πG × 10⁵ × t above a wide slab of thickness t
     * @throws BadInputException if the method does not suit these points or this radius
     */
    double[] attraction(TerrainJob job);
}
