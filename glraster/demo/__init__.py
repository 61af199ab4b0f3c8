"""What a demo is made of. A demo file imports these names, and they are kept stable."""

from glraster.demo.causes import Cause, Pair
from glraster.demo.handles import Length, Rectangle
from glraster.demo.inputs import Choice, Integer, Number, Point, Points, Size, Vector
from glraster.demo.marks import Area, Cell, Dot, Label, Mark, Marks, Path, Segment, Side, Tone
from glraster.demo.model import Demo, Names, Step
from glraster.demo.native import NativeFill, NativeLines
from glraster.demo.panels import (
    Calls,
    Figure,
    GLCall,
    Miniatures,
    Panels,
    Product,
    Table,
    Transforms,
)
from glraster.demo.why import Identity, Reason, Test, Why
from glraster.formulas.working import working
from glraster.trace.call import Call
from glraster.trace.record import Loop
from glraster.trace.sentences import paragraph, say, say_n
from glraster.trace.values import counted, show

__all__ = [
    "Area",
    "Call",
    "Calls",
    "Cause",
    "Cell",
    "Choice",
    "Demo",
    "Dot",
    "Figure",
    "GLCall",
    "Identity",
    "Integer",
    "Label",
    "Length",
    "Loop",
    "Mark",
    "Marks",
    "Miniatures",
    "Names",
    "NativeFill",
    "NativeLines",
    "Number",
    "Pair",
    "Panels",
    "Path",
    "Point",
    "Points",
    "Product",
    "Reason",
    "Rectangle",
    "Segment",
    "Side",
    "Size",
    "Step",
    "Table",
    "Test",
    "Tone",
    "Transforms",
    "Vector",
    "Why",
    "counted",
    "paragraph",
    "say",
    "say_n",
    "show",
    "working",
]
