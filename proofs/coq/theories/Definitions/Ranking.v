(** * Sorting agents and chores, and picking by rank *)

From Wmms Require Export Definitions.Basic.

(** p is a permutation of 0, …, n-1. *)
Record reordering (n : nat) (p : nat -> nat) : Prop := {
  reordering_into : forall k, (k < n)%nat -> (p k < n)%nat;
  reordering_injective : forall k l, (k < n)%nat -> (l < n)%nat -> p k = p l -> k = l;
  reordering_onto : forall x, (x < n)%nat -> exists k, (k < n)%nat /\ p k = x;
}.

(** p lists 0, …, n-1 from the largest f down. Ties may fall either way. *)
Definition ranks (n : nat) (f : nat -> R) (p : nat -> nat) : Prop :=
  reordering n p /\ forall k l, (k <= l < n)%nat -> f (p l) <= f (p k).

(** The values of f in that order, and then zeros. *)
Definition ranked (n : nat) (f : nat -> R) (p : nat -> nat) (k : nat) : R := f (p k) when (k <? n)%nat.

(** [p i] lists the chores from agent i's costliest down. *)
Definition ranks_chores (I : instance) (p : nat -> nat -> nat) : Prop :=
  forall i, (i < agents I)%nat -> ranks (chores I) (cost I i) (p i).

(** A results when, for t = m-1, …, 0, agent [holder t] takes a cheapest chore of those left.
    She takes [pick t], so those left to her were [pick 0], …, [pick t]. *)
Definition picked (I : instance) (holder A : nat -> nat) : Prop :=
  exists pick, reordering (chores I) pick /\
  forall t, (t < chores I)%nat ->
    A (pick t) = holder t /\
    forall s, (s <= t)%nat -> cost I (holder t) (pick t) <= cost I (holder t) (pick s).
