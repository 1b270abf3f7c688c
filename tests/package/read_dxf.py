"""Prints, as JSON, what ezdxf finds in each of the drawings named on the command line."""

import json
import sys

import ezdxf


def read(path):
    drawing = ezdxf.readfile(path)
    audit, space = drawing.audit(), drawing.modelspace()
    return {
        "faults": [fault.message for fault in audit.errors + audit.fixes],
        "units": drawing.header["$INSUNITS"],
        "layers": [layer.dxf.name for layer in drawing.layers],
        "lines": [
            {"layer": line.dxf.layer, "points": [[point.x, point.y] for point in line.points()]}
            for line in space.query("POLYLINE")
        ],
        "texts": [ezdxf.decode_dxf_unicode(text.plain_text()) for text in space.query("TEXT")],
    }


json.dump([read(path) for path in sys.argv[1:]], sys.stdout)
