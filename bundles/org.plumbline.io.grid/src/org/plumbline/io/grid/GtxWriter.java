package org.plumbline.io.grid;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridWriter;
import org.plumbline.core.extension.TableWriter;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Unit;
import org.plumbline.io.cells.SampleFormat;
import org.plumbline.io.input.GeoidInput;
import org.plumbline.io.raster.Export;

/** NOAA's GTX, as {@link GtxReader} describes it. It has no room for a unit, a system or any fact. */
public final class GtxWriter implements GridWriter {
    @Override
    public Declaration declaration() {
        return Declaration.of("gtx", "GTX", "A geoid in metres on nodes of longitude and latitude, to a name that ends "
                + "in .gtx.");
    }

    @Override
    public List<String> endings() {
        return List.of(".gtx");
    }

    @Override
    public void write(Raster grid, TableWriter.Target target, Problems problems) throws IOException {
        Place place = new Place(target.name(), 0);
        GeoidInput.refuseErrors(grid, "GTX", place);
        if (!grid.system().equals(Optional.of(CoordinateSystem.GEOGRAPHIC))) {
            throw new BadInputException(place, "GTX has its nodes in longitude and latitude, and this grid has not.",
                    Cure.of("Ask for those", Cure.with(Setting.OUTPUT_CRS.to("EPSG:4326")), ", or write a .tif."));
        }
        if (!List.of(Unit.METRE, Unit.NONE).contains(grid.unit())) {
            throw new BadInputException(place, "GTX holds metres, and this grid is in " + grid.unit() + ".",
                    "Write a .tif or .nc.");
        }
        Lattice lattice = grid.lattice();
        try (DataOutputStream out = new DataOutputStream(target.open(""))) {
            out.writeDouble(lattice.y0());
            out.writeDouble(lattice.x0());
            out.writeDouble(lattice.dy());
            out.writeDouble(lattice.dx());
            out.writeInt(lattice.rows());
            out.writeInt(lattice.columns());
            Export.eachRow(grid, false, row -> out.write(Export.bytesOf(
                    Arrays.stream(row).map(value -> Double.isNaN(value) ? GtxReader.VOID : value).toArray(),
                    SampleFormat.FLOAT32, ByteOrder.BIG_ENDIAN)));
        }
    }
}
