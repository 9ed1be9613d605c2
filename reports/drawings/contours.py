"""Contours for paper. Neighbours of one colour are merged, so a deck of thousands of elements is a few paths."""

from collections import defaultdict
from html import escape

import numpy as np
from django.utils.safestring import SafeString

from reports.drawings.canvas import INK, MUTED, TEXT_MM, WIDEST_MM, svg_element
from reports.drawings.contours_layers import NO_VALUE, Layer, Scale
from reports.drawings.contours_layout import Flat
from rules_core.structure.fe.model import Floats

# Paths are written in whole steps of this many to the millimetre.
STEPS = 20
LEGEND_MM = 9.0
SWATCH_MM = 11.0


def contours(flat: Flat, layer: Layer, case: int | None, title: str) -> SafeString:
    """`layer` has a value for each of the flat's elements. The greatest is ringed."""
    to_paper, values, scale = WIDEST_MM / flat.width, layer.under(case), layer.scale
    polygons, bands = flat.polygons * to_paper, scale.bands(values)
    colours = [*scale.colours, NO_VALUE]
    # A hairline of the same colour closes the seams that a viewer would show between two bands.
    paths = [
        f'<path d="{outline(polygons[bands == band])}" fill="{colours[band]}" stroke="{colours[band]}"/>'
        for band in np.unique(bands)
    ]
    paths.append(f'<path d="{outline(polygons)}" fill="none" stroke="{NO_VALUE}"/>')
    shapes = [f'<g transform="scale({1 / STEPS})" stroke-width="1" stroke-linejoin="round">{"".join(paths)}</g>']
    shapes += [_text(x * to_paper, y * to_paper, label, "start") for x, y, label in flat.labels]
    if not np.isnan(values).all():
        x, y = polygons[np.nanargmax(np.abs(values))].mean(axis=0)
        shapes += [
            f'<circle cx="{x:.2f}" cy="{y:.2f}" r="1.8" fill="none" stroke="{colour}" stroke-width="{width}"/>'
            for colour, width in (("#fff", 0.7), (INK, 0.3))
        ]
    height = flat.height * to_paper
    return svg_element(WIDEST_MM, height + LEGEND_MM, title, [*shapes, *_legend(scale, layer.unit, height + 2)])


def outline(polygons: Floats) -> str:
    """The path round the union of polygons (n, corners, 2) that meet edge to edge."""
    starts = np.rint(polygons * STEPS).astype(np.int64) @ [1, 1j]
    clockwise = (starts.conj() * np.roll(starts, -1, axis=1)).imag.sum(axis=1) < 0
    starts[clockwise] = starts[clockwise, ::-1]
    # An edge between two polygons is walked once each way, and cancels.
    onward: dict[complex, list[complex]] = defaultdict(list)
    for start, end in zip(starts.ravel().tolist(), np.roll(starts, -1, axis=1).ravel().tolist(), strict=True):
        if start in onward[end]:
            onward[end].remove(start)
        elif start != end:
            onward[start].append(end)
    moves = []
    for first in list(onward):
        here, steps = first, list[complex]()
        while onward[here]:
            step = onward[here].pop() - here
            here += step
            if steps and (steps[-1].conjugate() * step).imag == 0:
                step += steps.pop()
            steps.append(step)
        if steps:
            moves.append(f"M{_pair(first)}l{' '.join(map(_pair, steps))}z")
    return "".join(moves)


def _pair(point: complex) -> str:
    return f"{point.real:.0f} {point.imag:.0f}"


def _legend(scale: Scale, unit: str, top: float) -> list[str]:
    left = (WIDEST_MM - SWATCH_MM * len(scale.colours)) / 2
    swatches = [
        f'<path d="M{left + SWATCH_MM * band:.2f} {top:.2f}h{SWATCH_MM}v2.2h-{SWATCH_MM}z" fill="{colour}"/>'
        for band, colour in enumerate(scale.colours)
    ]
    ticks = [
        _text(left + SWATCH_MM * edge, top + 2.6 + TEXT_MM, tick, "middle") for edge, tick in enumerate(scale.ticks)
    ]
    return [*swatches, *ticks, _text(WIDEST_MM - left + 2, top + 2, unit, "start")]


def _text(x: float, y: float, text: str, anchor: str) -> str:
    return f'<text x="{x:.2f}" y="{y:.2f}" fill="{MUTED}" text-anchor="{anchor}">{escape(text)}</text>'
