"""Vector files opened through GDAL itself, whose failures QGIS's layers do not pass on."""

from __future__ import annotations

import contextlib
import uuid
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core.i18n import tr


class GdalError(Exception):
    """GDAL reported a failure, which is the message."""


@contextlib.contextmanager
def gdal_errors() -> Iterator[None]:
    """Raise the first failure that GDAL meets, whether or not its own exceptions are on."""
    failures: list[str] = []

    def note(level: int, number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(note)
    try:
        yield
    except (RuntimeError, GdalError) as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise GdalError(failures[0])


def open_file(path: Path, update: bool = False) -> Any:
    """Return the dataset of a vector file. Call it within `gdal_errors`."""
    # Unasked, SpatiaLite lists only the tables that have a geometry.
    options = ["LIST_ALL_TABLES=YES"] if path.suffix.lower() == ".sqlite" else []
    flags = gdal.OF_VECTOR | (gdal.OF_UPDATE if update else 0)
    dataset = gdal.OpenEx(str(path), flags, open_options=options)
    if dataset is None:
        raise GdalError(tr("it cannot be opened"))
    return dataset


@contextlib.contextmanager
def through_memory(path: Path) -> Iterator[str]:
    """Yield a place in memory for GDAL to write a file, and then move that file to ``path``."""
    place = f"/vsimem/{uuid.uuid4().hex}{path.suffix}"
    try:
        yield place
        file = gdal.VSIFOpenL(place, "rb")
        content = gdal.VSIFReadL(1, gdal.VSIStatL(place).size, file)
        gdal.VSIFCloseL(file)
        path.write_bytes(content)
    finally:
        with contextlib.suppress(RuntimeError):
            gdal.Unlink(place)


def layers_of(dataset: Any) -> list[Any]:
    """Return a dataset's layers, which are valid only while it is open."""
    private = getattr(dataset, "IsLayerPrivate", lambda index: False)  # From GDAL 3.4 on.
    return [dataset.GetLayer(at) for at in range(dataset.GetLayerCount()) if not private(at)]


def files_of(path: Path) -> list[Path]:
    """Return every file that a vector file is made of or draws on, itself first."""
    with contextlib.suppress(GdalError), gdal_errors():
        return [path, *map(Path, open_file(path).GetFileList() or ())]
    return [path]


def raster_files(source: str) -> list[Path]:
    """Return every file that a raster is made of or draws on."""
    with contextlib.suppress(GdalError), gdal_errors():
        if dataset := gdal.OpenEx(source, gdal.OF_RASTER):
            return list(map(Path, dataset.GetFileList() or ()))
    return []


def raster_unit(source: str) -> str:
    """Return the unit that a raster states for its first band, if any."""
    with contextlib.suppress(GdalError), gdal_errors():
        if dataset := gdal.OpenEx(source, gdal.OF_RASTER):
            return str(dataset.GetRasterBand(1).GetUnitType()).strip()
    return ""


@cache
def vector_suffixes() -> frozenset[str]:
    """Return the extensions that GDAL's vector formats claim."""
    drivers = (gdal.GetDriver(index).GetMetadata() for index in range(gdal.GetDriverCount()))
    lists = (d.get("DMD_EXTENSIONS", "") for d in drivers if d and d.get("DCAP_VECTOR"))
    return frozenset(
        f".{name.rpartition('.')[2].lower()}" for names in lists for name in names.split()
    )


def is_vector_file(path: Path) -> bool:
    """Tell whether GDAL knows a file as one of its formats, by its name or its content."""
    if path.suffix.lower() in vector_suffixes() - {".xml"}:  # Survey formats use that name too.
        return True
    with contextlib.suppress(GdalError), gdal_errors():
        return gdal.IdentifyDriverEx(str(path), gdal.OF_VECTOR) is not None
    return False
