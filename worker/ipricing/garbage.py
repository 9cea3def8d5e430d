"""Tunes the garbage collector for processes that import much and then make many small objects."""

import atexit
import gc


def collect_less_often() -> None:
    # At the default of 700, reading a batch of pricings walks every imported module many times.
    gc.set_threshold(50_000)
    # Nothing is gained by collecting on the way out.
    atexit.register(gc.freeze)
