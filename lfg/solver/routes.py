"""Automata for the paths of functional uncertainty."""

from __future__ import annotations

from lfg.model.designators import MEMBER, Step
from lfg.model.regular import Choice, Regular, Repeat, Sequence


class Positions:
    """The position automaton of a path: its steps, and which may follow which."""

    def __init__(self, steps: Regular, backwards: bool = False) -> None:
        self.backwards = backwards
        self.steps: list[Step] = []
        self.looping: list[bool] = []
        self.follow: list[set[int]] = []
        self.first, self.last, self.optional = self.walk(steps, False)

    def walk(self, item: Regular, looping: bool) -> tuple[set[int], set[int], bool]:
        if isinstance(item, Step):
            self.steps.append(item)
            self.looping.append(looping)
            self.follow.append(set())
            return {len(self.steps) - 1}, {len(self.steps) - 1}, False
        first: set[int] = set()
        last: set[int] = set()
        if isinstance(item, Choice):
            parts = [self.walk(part, looping) for part in item.items]
            for part_first, part_last, _ in parts:
                first |= part_first
                last |= part_last
            return first, last, any(part[2] for part in parts)
        if isinstance(item, Repeat) and item.most is None and item.least <= 1:
            first, last, optional = self.walk(item.item, True)
            for position in last:
                self.follow[position] |= first
            return first, last, optional or item.least == 0
        optional = True
        items = _in_sequence(item)
        for part in reversed(items) if self.backwards else items:
            part_first, part_last, part_optional = self.walk(part, looping)
            for position in last:
                self.follow[position] |= part_first
            first = first | part_first if optional else first
            last = last | part_last if part_optional else part_last
            optional = optional and part_optional
        return first, last, optional


def _in_sequence(item: Regular) -> tuple[Regular, ...]:
    if isinstance(item, Sequence):
        return item.items
    assert isinstance(item, Repeat)
    if item.most is None:
        return (item.item,) * (item.least - 1) + (Repeat(item.item, 1, None),)
    spare = Choice((Sequence(()), item.item))
    return (item.item,) * item.least + (spare,) * (item.most - item.least)


class Transition:
    """A step to the state `target`. One that `loops` follows only attributes that exist.

    In `COMP* COMP` the first step may be either. Then `straight` is the step that leaves the
    loop, and `round` the one that stays in it.
    """

    def __init__(self, step: Step, target: int, loops: bool) -> None:
        self.step = step
        self.target = target
        self.loops = loops
        self.straight: Transition | None = None
        self.round = self


class Route:
    """A deterministic automaton, so that each path counts once. It starts in state 0.

    An inward route, for an inside-out path, takes the steps from the last to the first.
    """

    def __init__(self, steps: Regular, inward: bool = False) -> None:
        positions = Positions(steps, inward)
        self.inward = inward
        self.steps = list(dict.fromkeys(positions.steps))
        self.picks = any(step.attribute == MEMBER for step in self.steps)
        self.finite = not inward and not self.picks and not any(positions.looping)
        self.final = [positions.optional]
        self.transitions: list[list[Transition]] = []
        numbers: dict[frozenset[int], int] = {}
        follows = [positions.first]

        def transition(step: Step, group: list[int]) -> Transition:
            key = frozenset(group)
            if key not in numbers:
                numbers[key] = len(follows)
                follows.append({after for p in group for after in positions.follow[p]})
                self.final.append(bool(key & positions.last))
            looping = [p for p in group if positions.looping[p]]
            made = Transition(step, numbers[key], bool(looping))
            if 0 < len(looping) < len(group):
                made.straight = transition(step, [p for p in group if p not in looping])
                made.round = transition(step, looping)
            return made

        for follow in follows:
            targets: dict[Step, list[int]] = {}
            for position in sorted(follow):
                targets.setdefault(positions.steps[position], []).append(position)
            self.transitions.append([transition(step, group) for step, group in targets.items()])
