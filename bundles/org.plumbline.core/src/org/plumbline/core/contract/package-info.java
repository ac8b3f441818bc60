/**
 * For a plug-in's tests: the rules that every extension of a kind must keep, and a bench to run one on without
 * Equinox. A broken rule is an {@link java.lang.AssertionError}, so any test framework serves. Later releases may
 * check more.
 */
@NullMarked
package org.plumbline.core.contract;

import org.jspecify.annotations.NullMarked;
