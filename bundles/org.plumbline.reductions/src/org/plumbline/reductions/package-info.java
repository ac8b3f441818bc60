/** The steps from gravity to disturbances, anomalies and residuals, for flights and stations alike. */
@NullMarked
package org.plumbline.reductions;

import org.jspecify.annotations.NullMarked;
