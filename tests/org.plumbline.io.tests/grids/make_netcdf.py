#!/usr/bin/env python3
"""Writes this folder's netCDF grids with GMT, GDAL, netCDF4, xarray and h5netcdf, so that the tests need none of them.

Each has the cells of make.sh: 37 by 21, with (7 c + 3 r r) mod 101 in column c and row r from the north.
"""
import os
import subprocess

import netCDF4
import numpy as np
import xarray

os.chdir(os.path.dirname(os.path.abspath(__file__)))
r, c = np.mgrid[:21, :37]
z = (7 * c + 3 * r * r) % 101
lon, lat = 7.125 + 0.25 * np.arange(37), 50.125 - 0.25 * np.arange(21)


def run(*commands):
    for command in commands:
        subprocess.run(command.split(), check=True)


def plain(name, form, x=lon, y=lat, kind="f8", unlimited=False):
    file = netCDF4.Dataset(name + ".nc", "w", format=form)
    for axis, values, unit in ("lat", y, "degrees_north"), ("lon", x, "degrees_east"):
        file.createDimension(axis, None if unlimited and axis == "lat" else len(values))
        file.createVariable(axis, kind, axis)[:] = values
        file[axis].units = unit
    return file


run("gdal_translate -q -ot Int16 byte.tif in.tif",
    "gmt grdconvert in.tif -Ggmt-chunked.nc=ns -fg --IO_NC4_CHUNK_SIZE=16 --IO_NC4_DEFLATION_LEVEL=3",
    "gmt grdconvert in.tif -Ggmt-flat.nc=cs -fg",
    "gdal_translate -q -co FORMAT=NC2 -co WRITE_GDAL_HISTORY=NO -ot Byte in.tif gdal-offset64.nc",
    "gdal_translate -q -co FORMAT=NC4 -co COMPRESS=DEFLATE -co WRITE_GDAL_HISTORY=NO -co WRITE_BOTTOMUP=NO"
    " -a_srs EPSG:3031 -a_ullr 100000 221000 137000 200000 in.tif gdal-polar.nc",
    "rm -f in.tif gmt.history")

grid = xarray.Dataset({"elevation": (("time", "lat", "lon"), z[None] * 1.0)}, {"time": [0], "lat": lat, "lon": lon})
grid.to_netcdf("xarray-plain.nc")
grid.transpose("lon", "time", "lat").to_netcdf("xarray-lon-major.nc", engine="h5netcdf", encoding={"elevation": {
    "dtype": ">i2", "scale_factor": 0.5, "add_offset": 10, "_FillValue": -9999, "chunksizes": (16, 1, 8), "zlib": True,
    "fletcher32": True}})

with plain("records", "NETCDF3_CLASSIC", x=lon[::-1], unlimited=True) as file:
    file.createVariable("z", "i2", ("lat", "lon"))[:] = z[:, ::-1]
with plain("data64", "NETCDF3_64BIT_DATA") as file:
    file.createVariable("z", "u2", ("lat", "lon"))[:] = z
with plain("seconds", "NETCDF3_CLASSIC", 179.995 + np.arange(37) / 3600 - 360 * (np.arange(37) > 18),
           -44 + (20.5 - np.arange(21)) / 3600, "f4") as file:
    file.createVariable("z", "i1", ("lat", "lon"))[:] = z
with plain("uneven", "NETCDF3_CLASSIC", y=lat + 0.02 * (np.arange(21) == 5)) as file:
    file.createVariable("z", "i1", ("lat", "lon"))[:] = z
with plain("depths", "NETCDF4") as file:
    file.createDimension("time", None)
    depth = file.createVariable("depth", "f4", ("time", "lat", "lon"), chunksizes=(2, 7, 37), zlib=True)
    depth[0, :14] = z[:14]
    depth.setncatts({"positive": "down", "units": "feet", "missing_value": np.float32([7, 14])})
with netCDF4.Dataset("cf-lambert.nc", "w", format="NETCDF3_CLASSIC") as file:
    for axis, values in ("y", 220.5 - np.arange(21)), ("x", 100.5 + np.arange(37)):
        file.createDimension(axis, len(values))
        file.createVariable(axis, "f4", axis)[:] = values
        file[axis].units = "km"
    file.createVariable("map", "i4").setncatts({
        "grid_mapping_name": "lambert_conformal_conic", "standard_parallel": [33.0, 45.0], "false_easting": 50.0,
        "longitude_of_central_meridian": -97.0, "latitude_of_projection_origin": 40.0})
    file.createVariable("z", "i1", ("y", "x"))[:] = z
    file["z"].grid_mapping = "map"
bare = xarray.Dataset({"z": (("y", "x"), z.astype("i1"))}, {"y": lat, "x": lon})
bare.to_netcdf("nowhere.nc", format="NETCDF3_CLASSIC")
with netCDF4.Dataset("attributes.nc", "w") as file:
    file.setncatts({"note%d" % i: "a few words" for i in range(10)})
    file.setncatts({"history": "h" * 1200, "summary": "s" * 5000, "comment": "c" * 6000})
    group = file.createGroup("grids")
    for axis, values in ("lat", lat), ("lon", lon):
        group.createDimension(axis, len(values))
        group.createVariable(axis, "f8", axis)[:] = values
    group.createVariable("z", "i1", ("lat", "lon"))[:] = z
    group["z"].setncatts({"note%d" % i: "n" * 300 * i for i in range(10)})
    group["z"].units = "µm/s²"
with plain("several", "NETCDF3_CLASSIC") as file:
    for name, more, unit in ("height", 2, "m"), ("error", 3, "mGal"), ("disturbance", 0, "mGal"), ("depth", 1, "m"):
        file.createVariable(name, "i1", ("lat", "lon"))[:] = z + more
        file[name].units = unit
    file["disturbance"].setncatts({"coordinates": "height", "ancillary_variables": "error", "positive": "down"})
with plain("limits", "NETCDF3_CLASSIC") as file:
    file.createVariable("z", "i2", ("lat", "lon")).scale_factor = 0.25
    file["z"][:] = z
    file["z"].setncatts({"valid_range": np.float32([10, 90])})
