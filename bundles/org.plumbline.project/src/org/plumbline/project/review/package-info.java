/** The review of results: the flags that await the user's decision, and the verdict on whether to refly each line. */
@NullMarked
package org.plumbline.project.review;

import org.jspecify.annotations.NullMarked;
