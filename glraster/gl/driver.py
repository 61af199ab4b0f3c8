"""Loading GLFW and OpenGL, in the one order that works.

1. imgui_bundle comes first: it points the glfw package at the GLFW it carries, so that only one
   is loaded. That one can also run with no display. Some Macs have no imgui_bundle, and there
   glfw's own copy serves all but the viewer.
2. GLFW is started, on the display if there is one and on its null platform if not.
3. PyOpenGL comes last. It picks GLX or EGL once, when imported, and must pick what GLFW uses.

Everything else takes `GL`, `glfw` and `imgui` from here.
"""

import os
import sys
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from glraster.base.memory import loading
from glraster.gl.advice import missing, no_imgui

__all__ = ["GL", "HAS_DISPLAY", "glfw", "imgui", "missing"]


def _start() -> bool:
    """Start GLFW, and tell whether it reached a display."""
    glfw.init_hint(glfw.COCOA_CHDIR_RESOURCES, False)  # or relative paths would break on macOS
    on_x11 = sys.platform not in ("win32", "darwin")
    if not on_x11 or os.environ.get("DISPLAY"):
        try:
            glfw.init()
        except glfw.GLFWError:
            if not on_x11:
                raise
        else:
            if on_x11:  # on Wayland too, through XWayland
                os.environ["PYOPENGL_PLATFORM"] = "glx"
            return True
    glfw.init_hint(glfw.PLATFORM, glfw.PLATFORM_NULL)
    glfw.init()
    os.environ["PYOPENGL_PLATFORM"] = "egl"
    return False


def _load_opengl() -> Any:
    from OpenGL import GL

    return GL


try:
    with loading():
        if find_spec("imgui_bundle"):
            from imgui_bundle import imgui
        import glfw

        glfw.ERROR_REPORTING = "raise"
        HAS_DISPLAY = _start()
        GL = _load_opengl()
except Exception as error:  # a missing library shows as an import, attribute or GLFW error
    raise missing(error) from error

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        """Python calls this for a name that the module lacks."""
        raise no_imgui() if name == "imgui" else AttributeError(name)
