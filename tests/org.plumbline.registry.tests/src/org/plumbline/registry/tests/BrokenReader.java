package org.plumbline.registry.tests;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.extension.TableReader.Role;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Table;

/** A third party's reader that fails on every bid. */
public final class BrokenReader implements TableReader {
    @Override
    public Declaration declaration() {
        return Declaration.of("broken", "Broken", "For tests.");
    }

    @Override
    public Role role() {
        return Role.TABLE;
    }

    @Override
    public int bid(Source source) {
        throw new IllegalStateException("cannot bid");
    }

    @Override
    public Table read(Source source, ReadOptions options, Problems problems) {
        throw new IllegalStateException("cannot read");
    }
}
