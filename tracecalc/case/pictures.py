"""Finds out whether a picture is whole."""

import io
import warnings
from functools import lru_cache


@lru_cache(maxsize=4)  # every row of a schedule has the same logo
def can_be_drawn(content: bytes, media_type: str) -> bool:
    try:
        if media_type != "image/svg+xml":
            _decode(content)
            return True
        from xml.etree import ElementTree

        # Without the namespace, a browser draws nothing.
        return ElementTree.fromstring(content).tag == "{http://www.w3.org/2000/svg}svg"
    except ImportError:
        raise
    except Exception:  # a broken picture fails in many ways
        return False


def _decode(content: bytes) -> None:
    from PIL import Image, ImageFile

    # WeasyPrint makes Pillow lenient for the whole process.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings(action="ignore"):
            warnings.simplefilter("error", Image.DecompressionBombWarning)
            Image.open(io.BytesIO(content)).verify()  # the checksums, which loading passes over
            Image.open(io.BytesIO(content)).load()
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient
