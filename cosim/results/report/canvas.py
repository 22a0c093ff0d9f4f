"""Turns a drawing into a small picture for a page."""

import base64
import io
import threading
import warnings
from collections.abc import Callable
from functools import cache
from html import escape

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

STYLE = {
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.formatter.useoffset": False,
    "axes.axisbelow": True,
    "grid.alpha": 0.25,
    "axes.titley": 1.0,  # or else all the ticks are laid out once more, to place no title
}
_drawing = threading.Lock()


def _new_axes(wide: bool) -> Axes:
    figure = Figure(figsize=(6.0 if wide else 3.8, 2.5), dpi=150)
    FigureCanvasAgg(figure)
    figure.subplots_adjust(left=0.12 if wide else 0.19, right=0.97, bottom=0.18, top=0.96)
    axes = figure.add_subplot()
    # Labels that found their own places would have the ticks laid out twice more.
    axes.xaxis.set_label_coords(0.5, -0.135)
    axes.yaxis.set_label_coords(0.01, 0.57, figure.transFigure)
    axes.yaxis.label.set_verticalalignment("top")
    return axes


def _listing_axes(height: float) -> Axes:
    figure = Figure(figsize=(4.4, height), dpi=180)
    FigureCanvasAgg(figure)
    figure.subplots_adjust(left=0.3, right=0.97, bottom=0.45 / height, top=1 - 0.05 / height)
    return figure.add_subplot()


_kept_axes = cache(_new_axes)


def _wiped_axes(wide: bool) -> Axes:
    """Making axes and their ticks takes longer than drawing them, so these serve again."""
    axes = _kept_axes(wide)
    for artist in (*axes.lines, *axes.collections):
        artist.remove()
    axes.set(xscale="linear", yscale="linear", xlim=(0, 1), ylim=(0, 1))
    axes.relim()
    axes.set_autoscale_on(True)
    return axes


def picture(
    caption: str,
    x: str,
    y: str,
    draw: Callable[[Axes], None],
    wide: bool = False,
    *,
    plain: bool = False,
    listing: float = 0.0,
) -> str:
    """Users' words go in the HTML around a picture, never into it.

    A `plain` drawing adds only lines and dots, and sets only scales, limits and ticks. With
    `listing`, the picture is so many inches high, and has room for words along its side.
    """
    with _drawing, matplotlib.rc_context(STYLE), warnings.catch_warnings():  # type: ignore[arg-type]
        warnings.simplefilter("ignore")  # of empty or constant data, which the picture shows anyway
        if listing:
            axes = _listing_axes(listing)
        else:
            axes = _wiped_axes(wide) if plain else _new_axes(wide)
        axes.set(xlabel=x, ylabel=y.replace("$", ""))
        draw(axes)
        canvas = axes.figure.canvas
        assert isinstance(canvas, FigureCanvasAgg)
        canvas.draw()
        # With a palette the picture takes half the bytes, and is packed in a fraction of the time.
        pixels = Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")
    image = io.BytesIO()
    pixels.quantize(method=Image.Quantize.FASTOCTREE).save(image, "png", compress_level=3)
    data, caption = base64.b64encode(image.getvalue()).decode(), escape(caption)
    return (
        f'<figure><figcaption>{caption}</figcaption><img alt="{caption}" '
        f'src="data:image/png;base64,{data}"></figure>'
    )
