"""The paper's 29 statements, with each step of their proofs exactly as printed."""

from proofs.paper.claim_1 import CLAIM_1
from proofs.paper.claim_2 import CLAIM_2
from proofs.paper.claim_5 import CLAIM_5
from proofs.paper.claim_6 import CLAIM_6
from proofs.paper.claim_7 import CLAIM_7
from proofs.paper.claim_8 import CLAIM_8
from proofs.paper.claim_9 import CLAIM_9
from proofs.paper.claim_10 import CLAIM_10
from proofs.paper.claim_11 import CLAIM_11
from proofs.paper.claim_12 import CLAIM_12
from proofs.paper.claim_13 import CLAIM_13
from proofs.paper.example_1 import EXAMPLE_1
from proofs.paper.exchanges import OBSERVATION_1, OBSERVATION_2, PROPERTY_1, PROPERTY_2
from proofs.paper.lemma_1 import LEMMA_1
from proofs.paper.lemma_2 import LEMMA_2
from proofs.paper.lemma_3 import LEMMA_3
from proofs.paper.lemma_4 import LEMMA_4
from proofs.paper.theorem_1 import THEOREM_1
from proofs.paper.theorem_2 import THEOREM_2
from proofs.paper.theorem_3 import THEOREM_3
from proofs.paper.theorem_4 import THEOREM_4
from proofs.paper.theorem_5 import THEOREM_5
from proofs.paper.theorem_6 import COROLLARY_1, THEOREM_6
from proofs.paper.windows import CLAIM_3, CLAIM_4
from proofs.readings.fairness import with_fair_witnesses

_IN_ORDER = (
    *(EXAMPLE_1, THEOREM_1, THEOREM_2),
    *(THEOREM_3, CLAIM_1, CLAIM_2, CLAIM_3, CLAIM_4, LEMMA_1, CLAIM_5, CLAIM_6, CLAIM_7, CLAIM_8),
    *(THEOREM_4, LEMMA_2, THEOREM_5),
    *(THEOREM_6, COROLLARY_1, LEMMA_3, LEMMA_4),
    *(CLAIM_9, CLAIM_10, CLAIM_11, CLAIM_12),
    *(OBSERVATION_1, PROPERTY_1, PROPERTY_2, OBSERVATION_2, CLAIM_13),
)
PAPER = tuple(map(with_fair_witnesses, _IN_ORDER))
