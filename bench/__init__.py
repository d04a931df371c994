"""Benchmarks: `python -m bench`. `docs/performance.md` gives the method and the figures.

Each module directly in this package is one benchmark, found by its name. It defines
`run(settings: Settings) -> Iterator[Row]`, and may set `BY_DEFAULT = False` to run only under `--only`.
"""
