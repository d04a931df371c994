"""The search for counterexamples. `docs/searching.md` describes it for users.

A *target* judges instances, a *space* says which instances there are, and an *engine* chooses among them. A
*campaign* cuts the work into seeded batches, hands them to workers, and adds up what comes back.
"""
