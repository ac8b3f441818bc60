/** The checks of a survey against its contract: navigation, heights, gaps, spikes, noise and coverage of the plan. */
@NullMarked
package org.plumbline.audit.checks;

import org.jspecify.annotations.NullMarked;
