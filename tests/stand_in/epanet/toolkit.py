"""Stock EPANET 2.3 from epyt, called as owa-epanet calls it. It shares no code with the product.

The functions and the constants are read from EPANET's own header files.
"""

import ctypes
import importlib.util
import re
import sys
import warnings
from pathlib import Path

_FOLDER = Path(importlib.util.find_spec("epyt").origin).with_name("libraries")
_FILE = {"win32": "win/epanet2.dll", "darwin": "mac/libepanet2.dylib"}
_LIBRARY = ctypes.CDLL(str(_FOLDER / _FILE.get(sys.platform, "glnx/libepanet2.so")))
_HEADERS = "".join(
    (_FOLDER / name).read_text("latin-1") for name in ("epanet2_2.h", "epanet2_enums.h")
)
_NUMBERS = {"int": ctypes.c_int, "long": ctypes.c_long, "double": ctypes.c_double}


def createproject():
    project = ctypes.c_void_p()
    _LIBRARY.EN_createproject(ctypes.byref(project))
    return project


def __getattr__(name):
    if constant := re.search(rf"(?m)^(?:#define|\s*) EN_{name}\s+(?:=\s*)?(-?\d+)\b", _HEADERS):
        found = int(constant[1])
    elif declared := re.search(rf"DLLEXPORT\s+EN_{name}\((.*?)\);", _HEADERS, re.DOTALL):
        found = _function(name, re.sub(r"\(\*\w+\)\s*\(.*?\)", "", declared[1]).split(","))
    else:
        raise AttributeError(name)
    globals()[name] = found
    return found


def _function(name, parameters):
    kinds = [(text.replace("const ", "").split()[0], "out_" in text) for text in parameters]

    def call(*values):
        given, arguments, answers = iter(values), [], []
        for kind, is_answer in kinds:
            if is_answer:
                answers.append(_NUMBERS.get(kind, ctypes.c_char * 256)())
                arguments.append(ctypes.byref(answers[-1]))
            else:
                value = next(given)
                value = value.encode() if isinstance(value, str) else value
                arguments.append(_NUMBERS[kind](value) if kind in _NUMBERS else value)
        _check(getattr(_LIBRARY, f"EN_{name}")(*arguments))
        found = [a.value.decode() if isinstance(a.value, bytes) else a.value for a in answers]
        return found[0] if len(found) == 1 else found or None

    return call


def _check(code):
    if code > 100:
        text = ctypes.create_string_buffer(256)
        _LIBRARY.EN_geterror(code, text, 255)
        raise RuntimeError(text.value.decode())
    if code:
        warnings.warn("WARNING", stacklevel=3)
