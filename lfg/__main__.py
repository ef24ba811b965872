"""The `lfg` program, which `python -m lfg` runs as well."""

import atexit
import gc
import io
import sys


def run() -> None:
    """Run the command line in a process of its own, where the cycle collector is ours to tune."""
    # Collecting while modules load, and again at exit, finds nothing and is a sixth of a short run.
    gc.freeze()
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)

    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        from lfg.cli import main

        main(prog_name="lfg")
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    run()
