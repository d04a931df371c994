(** * The linear program of Theorem 2, and its rounding (Appendix A.2)

    [X i e] is x_ie, the part of chore e that goes to agent i. *)

From Wmms Require Export Definitions.Basic.

(** Σ_e v_i(e)·x_ie *)
Definition fractional_load (I : instance) (X : nat -> nat -> R) (i : nat) : R :=
  \sum_(e < chores I) (cost I i e * X i e).

(** No part is negative, and each chore is given out in full. *)
Definition fractional_allocation (I : instance) (X : nat -> nat -> R) : Prop :=
  (forall i e, (i < agents I)%nat -> (e < chores I)%nat -> 0 <= X i e) /\
  (forall e, (e < chores I)%nat -> \sum_(i < agents I) X i e = 1).

(** The parts that count: agent i's, of the chores that cost her at most [ceiling i]. *)
Definition counted_parts (I : instance) (ceiling : nat -> R) (X : nat -> nat -> R) (i e : nat) : R :=
  if Rle_dec (cost I i e) (ceiling i) then X i e else 0.

(** The program's three lines. With b_i for the share or a bound on it, the budget is α·b_i.
    As printed the ceiling is b_i. Repaired, it is α·b_i too. *)
Definition solves_program (I : instance) (budget ceiling : nat -> R) (X : nat -> nat -> R) : Prop :=
  (forall i, (i < agents I)%nat -> fractional_load I X i <= budget i) /\
  (forall e, (e < chores I)%nat -> \sum_(i < agents I) counted_parts I ceiling X i e = 1) /\
  (forall i e, (i < agents I)%nat -> (e < chores I)%nat -> 0 <= X i e).

(** A is a rounding of X: each chore goes to an agent who has a part of it, and each agent pays at most
    her fractional load, or that and one of the chores that she gets. *)
Definition rounding_of (I : instance) (X : nat -> nat -> R) (A : nat -> nat) : Prop :=
  allocation I A /\
  (forall e, (e < chores I)%nat -> 0 < X (A e) e) /\
  forall i, (i < agents I)%nat ->
    load I A i <= fractional_load I X i \/
    exists e, (e < chores I)%nat /\ A e = i /\ load I A i <= fractional_load I X i + cost I i e.
