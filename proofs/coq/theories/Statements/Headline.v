(** * What Theorems 1 and 3 give together *)

From Wmms Require Export Definitions.Basic.

(** The paper's main result, from Theorems 1 and 3: every instance has a 12-WMMS allocation. *)
Definition theorem_3_twelve : Prop := forall I, valid I -> admits I 12.

(** Beyond the paper: with exit threshold 2, the same route gives an 8-WMMS allocation. *)
Definition beyond_threshold_2_eight : Prop := forall I, valid I -> admits I 8.

(** The hypothesis of Theorem 1, in either reading, holds for α = 3. *)
Definition theorem_1_example : Prop := forall I, canonical I -> admits I 3.

(** There are instances with any number n ≥ 1 of agents and m of chores, and no cost of 0. This serves
    every statement that assumes only a valid instance. *)
Definition theorem_3_twelve_example : Prop :=
  forall n m, (0 < n)%nat ->
  exists I, valid I /\ agents I = n /\ chores I = m /\ forall i e, 0 < cost I i e.
