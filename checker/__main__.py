"""Where the command starts, as `jililint` or as `python -m jililint`."""

import gc
import sys


def main() -> None:
    gc.set_threshold(200_000, 20, 20)  # A run makes many small objects and few cycles.
    try:
        from .cli import main as cli

        cli.main()
    except KeyboardInterrupt:  # It came while the command was still being imported.
        sys.exit(130)
    finally:
        gc.freeze()  # Or Python goes through every object once more as it ends.


if __name__ == "__main__":
    main()
