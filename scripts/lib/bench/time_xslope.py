"""Times xslope's non-circular search by Spencer's method, with its own settings and its own starting surface.

It reads the inputs of a dry section with level layers as JSON, and prints the median time and the factor as JSON.
The imports and the making of the starting surface are not timed.
"""

import json
import statistics
import sys
import time
from contextlib import redirect_stdout
from importlib.metadata import version
from io import StringIO

from shapely import Polygon, box
from xslope.fileio import build_ground_surface_from_polygons
from xslope.generators import generate_noncircular_surface
from xslope.search import noncircular_search

RUNS = 3


def model_of(inputs: dict) -> dict:
    surface = [(point["x"], point["y"]) for point in inputs["surface"]]
    left, right, base = surface[0][0], surface[-1][0], inputs["baseLevel"]
    ground = Polygon([*surface, (right, base), (left, base)])
    levels = [max(y for _, y in surface), *(layer["top"] for layer in inputs["layers"][1:]), base]
    polygons = [
        {"polygon": ground & box(left, bottom, right, top), "mat_id": index}
        for index, (top, bottom) in enumerate(zip(levels, levels[1:]))
    ]
    materials = [
        {"name": f"Layer {number}", "option": "mc", "u": "none", "d": 0, "psi": 0}
        | {"gamma": layer["unitWeight"], "c": layer["cohesion"], "phi": layer["frictionAngle"]}
        for number, layer in enumerate(inputs["layers"], 1)
    ]
    ground_surface, domain = build_ground_surface_from_polygons(polygons)
    model = {"polygons": polygons, "materials": materials, "ground_surface": ground_surface, "domain_polygon": domain}
    model |= {"max_depth": base, "gamma_water": 9.81, "circular": False, "tcrack_depth": 0, "tcrack_water": 0, "k_seismic": 0}
    model |= {absent: [] for absent in ("circles", "piezo_line", "dloads", "reinforce_lines")}
    return model | {"non_circ": generate_noncircular_surface(model)}


def search(model: dict) -> tuple[float, float]:
    start = time.perf_counter()
    surfaces, *_ = noncircular_search(model, "spencer", diagnostic=False)
    return 1000 * (time.perf_counter() - start), min(surface["FS"] for surface in surfaces)


inputs = json.load(sys.stdin)
with redirect_stdout(StringIO()):
    times, factors = zip(*(search(model_of(inputs)) for _ in range(RUNS)))
print(json.dumps({"version": version("xslope"), "milliseconds": statistics.median(times), "factor": min(factors)}))
