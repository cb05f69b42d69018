"""One module per subcommand, each with `run(options)`, which returns the exit status."""

import sys


def refuse(message: str) -> int:
    print(message, file=sys.stderr)
    return 1
