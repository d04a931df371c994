"""This project's own results, which are not the paper's. `docs/beyond.md` has their proofs in prose."""

from proofs.beyond.canonical import THRESHOLD_2, THRESHOLD_3
from proofs.beyond.greedy import GREEDY
from proofs.beyond.lower import LOWER_E, LOWER_RANKINGS
from proofs.beyond.pairs import PAIRS
from proofs.beyond.picking import PICKING, SHARE_BOUNDS
from proofs.beyond.windows import WINDOWS

BEYOND = (GREEDY, THRESHOLD_3, WINDOWS, THRESHOLD_2, SHARE_BOUNDS, PICKING, PAIRS, LOWER_E, LOWER_RANKINGS)
