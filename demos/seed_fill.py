"""The seed fill, with an explicit stack."""

from typing import Any

from glraster.demo import Reason, Step, Why, paragraph, say, say_n
from glraster.kits.seeds import seed_demo
from glraster.raster.seeds import open_neighbours, seed_fill


def size_before(step: Step) -> int:
    """Of the stack, which starts with the seed alone."""
    return len(step.previous.vars.stack) if step.index else 1


def stale(step: Step) -> int:
    """How many entries were popped before this one, and found to be filled already."""
    return size_before(step) - 1 + len(step.vars.pushed) - len(step.vars.stack)


def explain(step: Step) -> str:
    size, pushed, dropped = len(step.vars.stack), len(step.vars.pushed), stale(step)
    drop = say_n(
        "Drop {n} seed from the stack: it is filled already.",
        "Drop {n} seeds from the stack: they are filled already.",
        dropped,
    )
    push = say_n(
        "Of its {ways} neighbours, {n} is open. Push it: the stack holds {left} + {n} = {size}.",
        "Of its {ways} neighbours, {n} are open. Push them: the stack holds {left} + {n} = {size}.",
        pushed,
        ways=step.vars.ways,
        left=size - pushed,
        size=size,
    )
    return paragraph(
        drop if dropped else "",
        say("Pop {pixel} and fill it.", pixel=step.pixels[0]),
        push if pushed else say("None of its {ways} neighbours is open.", ways=step.vars.ways),
        say("Whatever is left on the stack is filled already.") if step.last else "",
    )


def row(step: Step) -> dict[str, Any]:
    return {
        "k": step.index,
        "dropped": stale(step),
        "popped": step.pixels[0],
        "pushed": len(step.vars.pushed),
        "stack": len(step.vars.stack),
    }


def why(step: Step) -> Why:
    v, pushed = step.vars, len(step.vars.pushed)
    s = {"pushed": pushed, "neighbours": v.ways, "closed": v.ways - pushed, "size": len(v.stack)}
    s |= {"before": size_before(step), "dropped": stale(step)}
    return Why(
        problem=say(
            "A paint program knows no polygon, only the pixels of an outline. How can it fill that?"
        ),
        idea=say(
            "Start at a pixel inside, and spread to its neighbours until the outline stops you. A "
            "stack holds the pixels that are still to be visited."
        ),
        steps=[
            Reason(
                say(
                    "Push the seed. Then pop the pixel on top of the stack. If it is boundary or "
                    "filled already, drop it and pop again."
                )
            ),
            Reason(
                say(
                    "Fill it, and push each neighbour that is open: neither boundary nor filled, "
                    "even if it is on the stack already. The order is east, north, west, south. "
                    "With 8 neighbours, the diagonal ones come between."
                ),
                "pushed = neighbours - closed",
            ),
            Reason(
                say(
                    "The last one pushed is the next to be popped, and is framed in the picture. "
                    "So the fill goes south while it can, and the dots wait on the stack."
                ),
                "size = before - dropped - 1 + pushed",
            ),
            Reason(
                say(
                    "A pixel is filled only once, and pushes only then. So the stack empties in "
                    "the end."
                )
            ),
        ],
        cost=say(
            "A pop and four or eight tests for each pixel. The stack can grow as large as the "
            "region."
        ),
        pitfall=say(
            "A line's pixels touch at their corners. A fill that takes 8 neighbours slips between "
            "them, and floods the outside."
        ),
        example="leak",
        symbols=s,
        tones={"pushed": "second", "size": "second"},
    )


demo = seed_demo(
    seed_fill,
    [open_neighbours],
    title="Seed fill",
    order=6,
    cover="diamond",
    summary=(
        "Fill a pixel and push its open neighbours. With 8 of them, it leaks through diagonals."
    ),
    explain=explain,
    row=row,
    why=why,
    telling=lambda step: -abs(step.index - 12),
)

if __name__ == "__main__":
    demo.main()
