/** Least-squares collocation along a line, with models of signal and noise that are fitted to the data. */
@NullMarked
package org.plumbline.signal.collocation;

import org.jspecify.annotations.NullMarked;
