"""`python -m guidewright.server` is the `guidewright` command, for where that is not on PATH."""

from .cli import main

if __name__ == "__main__":
    raise SystemExit(main())
