package org.plumbline.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;

class TableTest {
    @Test
    void noArrayThatGoesInOrComesOutCanChangeIt() {
        double[] values = {1, 2, 3};
        Table table = Table.EMPTY.with("a", Unit.METRE, values);
        values[0] = 9;
        table.values("a")[1] = 9;
        assertArrayEquals(new double[] {1, 2, 3}, table.values("a"));
    }

    @Test
    void aChangeSharesTheOtherChannelsAndKeepsTheirOrder() {
        Table table = Table.EMPTY.with("a", Unit.NONE, new double[2]).with("b", Unit.NONE, new double[2]);
        Table changed = table.with("a", Unit.NONE, new double[] {1, 1});
        assertSame(table.channel("b"), changed.channel("b"));
        assertEquals(List.of("a", "b"), changed.names());
        assertEquals(0, table.numbers("a").get(0));
        assertThrows(IllegalArgumentException.class, () -> table.with("c", Unit.NONE, new double[3]));
    }

    @Test
    void concatenationLeavesMissingWhatAPartLacks() {
        Table joined = Table.concatenate(List.of(Table.EMPTY.with("a", Unit.NONE, new double[] {1}),
                Table.of(List.of(TextChannel.of("line", List.of("x", "y"))))));
        assertArrayEquals(new double[] {1, Double.NaN, Double.NaN}, joined.values("a"));
        assertEquals(List.of("", "x", "y"), joined.text("line").toList());
    }

    @Test
    void aBuilderKeepsEveryValueAcrossItsBlocks() {
        NumberChannel.Builder builder = new NumberChannel.Builder();
        double[] values = new Random(2).doubles(10_001).toArray();
        Arrays.stream(values).forEach(builder::add);
        assertArrayEquals(values, builder.finish("a", Unit.NONE).toArray());
    }
}
