"""What a grammar declares about its attributes."""

from __future__ import annotations

import re

from lfg.model.designators import PROJECTION
from lfg.model.grammar import GrammarModel


class Declarations:
    """Which attributes are governable, need a PRED, or distribute over a set."""

    def __init__(self, model: GrammarModel) -> None:
        self.pattern = re.compile("|".join(f"(?:{item})" for item in model.governable) or "(?!)")
        self.semantic = model.semantic_functions
        self.nondistributive = model.nondistributive
        self.known: dict[str, bool] = {}

    def governable(self, attribute: str) -> bool:
        answer = self.known.get(attribute)
        if answer is None:
            answer = self.known[attribute] = self.pattern.fullmatch(attribute) is not None
        return answer

    def distributes(self, attribute: str) -> bool:
        return attribute not in self.nondistributive and not attribute.endswith(PROJECTION)
