/** What every view shares: the open project, its results, the selection, and small widgets. */
@NullMarked
package org.plumbline.ui;

import org.jspecify.annotations.NullMarked;
