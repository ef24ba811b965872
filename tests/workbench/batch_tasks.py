"""A task for the tests of batches, in a module that worker processes can import."""

import os
import time
from pathlib import Path

import lfg


class Probe:
    """Echoes a number. A string says what else to do."""

    def run(self, grammar, item):
        if item == "raise":
            raise lfg.LFGError("fault")
        if item == "die":
            os._exit(1)
        if str(item).startswith("die once "):
            flag = Path(item.removeprefix("die once "))
            if not flag.exists():
                flag.touch()
                os._exit(1)
        if item == "slow pid warn":
            grammar._model.warnings.append(lfg.GrammarError("odd", "g.lex", 1))
        if str(item).startswith("slow pid"):
            time.sleep(0.15)
            item = os.getpid()
        yield item

    def abandon(self, item, cause):
        yield "abandoned"
