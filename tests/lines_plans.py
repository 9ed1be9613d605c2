"""Sections as draughtsmen draw them in DXF, of hulls whose volumes have closed forms."""

import math
from io import BytesIO, StringIO

import ezdxf
import numpy as np

LENGTH, HALF_BREADTH, DEPTH, RADIUS = 60, 6, 4, 1.5
QUARTER = math.tan(math.pi / 8)  # The bulge of a quarter circle.
ROUND_BILGE_AREA = 2 * (HALF_BREADTH * DEPTH - RADIUS**2 * (1 - math.pi / 4))


def new(units=6, version="R2010"):
    document = ezdxf.new(version, units=units if version != "R12" else 6)
    return document, document.modelspace()


def saved(document, binary=False):
    stream = BytesIO() if binary else StringIO()
    document.write(stream, fmt="bin" if binary else "asc")
    return stream.getvalue() if binary else document.encode(stream.getvalue())


def round_bilge(space, layer, form="bulge"):
    """Half a section in metres, to the right of the origin."""
    on = {"dxfattribs": {"layer": layer}}
    keel, flat, side, deck = (0, 0), (HALF_BREADTH - RADIUS, 0), (HALF_BREADTH, RADIUS), (HALF_BREADTH, DEPTH)
    corners, centre = [(*keel, 0), (*flat, QUARTER), (*side, 0), (*deck, 0)], (flat[0], RADIUS)
    if form in ("bulge", "closed"):
        more = [(0, DEPTH + 0.2, 0)] if form == "closed" else []
        return [space.add_lwpolyline(corners + more, "xyb", close=form == "closed", **on)]
    if form == "old polyline":
        return [space.add_polyline2d(corners, "xyb", **on)]
    if form == "whole":
        left = [(-deck[0], DEPTH, 0), (-side[0], RADIUS, QUARTER), (-flat[0], 0, 0)]
        return [space.add_lwpolyline(left + corners[1:], "xyb", close=True, **on)]
    if form == "arc":
        bilge = space.add_arc(centre, RADIUS, 270, 360, **on)
    elif form == "ellipse":
        bilge = space.add_ellipse(centre, (RADIUS, 0), 1, 1.5 * math.pi, math.tau, **on)
    else:
        bilge = space.add_rational_spline([flat, (HALF_BREADTH, 0), side], [1, 0.5**0.5, 1], degree=2, **on)
    return [space.add_line(deck, side, **on), bilge, space.add_line(keel, flat, **on), space.add_line(flat, keel, **on)]


def prism(layers=("X0m", "X60m"), form="bulge", units=6, version="R2010", matrix=None):
    document, space = new(units, version)
    for layer in layers:
        for entity in round_bilge(space, layer, form):
            if matrix:
                entity.transform(matrix)
    return document


def wigley_section(station, points=21):
    """Of 21 stations. The half-breadth is a parabola both along the ship and up to the deck."""
    breadth = HALF_BREADTH * (1 - (station / 10 - 1) ** 2)
    return [(breadth * (1 - (1 - z / DEPTH) ** 2), z) for z in np.linspace(0, DEPTH, points)]


def wigley_body_plan(name="ST{}", *, labelled=False, origin=(0, 0), stations=range(21)):
    """In millimetres, with the aft body on the left and each section a parabolic spline."""
    document, space = new(4)
    for station in stations:
        breadth = 1000 * wigley_section(station)[-1][0] * (-1 if station < 10 else 1)
        controls = np.array([(0, 0), (breadth, 500 * DEPTH), (breadth, 1000 * DEPTH)]) + origin
        layer = "LINES" if labelled else name.format(station)
        space.add_open_spline(controls.tolist(), degree=2, dxfattribs={"layer": layer})
        if labelled:
            space.add_text(name.format(station), height=40).set_placement(controls[-1] + (0, 10))
    return document
