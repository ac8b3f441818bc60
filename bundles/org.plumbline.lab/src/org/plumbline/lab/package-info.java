/** The teaching labs: their simulated surveys, stages and controls. It holds no user interface. */
@NullMarked
package org.plumbline.lab;

import org.jspecify.annotations.NullMarked;
