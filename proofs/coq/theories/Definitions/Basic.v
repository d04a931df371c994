(** * Instances, allocations and shares (Section 2 of the paper)

    Weights and costs are real. Agents and chores are numbered from 0. *)

From Coq Require Export Bool List Arith ZArith Reals.
Export ListNotations.
Open Scope R_scope.

(** ** Sums, maxima and minima *)

(** f 0 + … + f (n-1) *)
Fixpoint sum (n : nat) (f : nat -> R) : R :=
  match n with O => 0 | S k => sum k f + f k end.

Notation "\sum_ ( i < n ) F" := (sum n (fun i : nat => F))
  (at level 34, F at level 41, i, n at level 50, format "\sum_ ( i  <  n )  F") : R_scope.

Notation "x 'when' b" := (if b then x else 0) (at level 75, only parsing) : R_scope.

(** The largest, and the least, of f 0, …, f (n-1), for n ≥ 1. *)
Fixpoint largest (n : nat) (f : nat -> R) : R :=
  match n with O => f O | S k => Rmax (largest k f) (f k) end.

Fixpoint least (n : nat) (f : nat -> R) : R :=
  match n with O => f O | S k => Rmin (least k f) (f k) end.

(** The least value of F over all ways to give chores 0, …, m-1 to n agents. *)
Fixpoint least_over_allocations (n m : nat) (F : (nat -> nat) -> R) : R :=
  match m with
  | O => F (fun _ => O)
  | S e => least n (fun j =>
      least_over_allocations n e (fun A => F (fun t => if (t =? e)%nat then j else A t)))
  end.

(** ** Instances *)

Record instance : Type := {
  agents : nat;
  chores : nat;
  weight : nat -> R;
  cost : nat -> nat -> R;  (** [cost I i e] is v_i(e) *)
}.

(** Someone is there, weights are positive, and no cost is negative. Nothing need add up to 1. *)
Record valid (I : instance) : Prop := {
  some_agent : (0 < agents I)%nat;
  weight_positive : forall i, (i < agents I)%nat -> 0 < weight I i;
  cost_nonnegative : forall i e, (i < agents I)%nat -> (e < chores I)%nat -> 0 <= cost I i e;
}.

Definition total_weight (I : instance) : R := \sum_(i < agents I) weight I i.
Definition total_cost (I : instance) (i : nat) : R := \sum_(e < chores I) cost I i e.

(** ** Allocations and shares *)

(** An allocation, or a partition, names each chore's owner. *)
Definition allocation (I : instance) (A : nat -> nat) : Prop :=
  forall e, (e < chores I)%nat -> (A e < agents I)%nat.

(** v_i(A_j) *)
Definition bundle_cost (I : instance) (i : nat) (A : nat -> nat) (j : nat) : R :=
  \sum_(e < chores I) (cost I i e when (A e =? j)%nat).

(** v_i(A_i): what agent i pays. *)
Definition load (I : instance) (A : nat -> nat) (i : nat) : R := bundle_cost I i A i.

(** max_j v_i(A_j) / w_j *)
Definition unfairness (I : instance) (i : nat) (A : nat -> nat) : R :=
  largest (agents I) (fun j => bundle_cost I i A j / weight I j).

(** WMMS_i = w_i · min_A max_j v_i(A_j) / w_j. [share_is_min_max] shows that this is attained. *)
Definition wmms (I : instance) (i : nat) : R :=
  weight I i * least_over_allocations (agents I) (chores I) (unfairness I i).

(** B is a WMMS-defining partition for agent i (Section 2.1). *)
Definition defines_share (I : instance) (i : nat) (B : nat -> nat) : Prop :=
  allocation I B /\
  forall j, (j < agents I)%nat -> bundle_cost I i B j / weight I j <= wmms I i / weight I i.

(** Definition 1: A is an α-WMMS allocation. *)
Definition fair (I : instance) (alpha : R) (A : nat -> nat) : Prop :=
  allocation I A /\ forall i, (i < agents I)%nat -> load I A i <= alpha * wmms I i.

Definition admits (I : instance) (alpha : R) : Prop := exists A, fair I alpha A.

(** ** Canonical instances (Section 3) *)

Definition weights_descend (I : instance) : Prop :=
  forall i j, (i <= j < agents I)%nat -> weight I j <= weight I i.

Definition identically_ordered (I : instance) : Prop :=
  forall i e f, (i < agents I)%nat -> (e <= f < chores I)%nat -> cost I i f <= cost I i e.

(** x = w_1 / 2^p for some p ≥ 0. *)
Definition halved (I : instance) (x : R) : Prop := exists p : nat, x = weight I 0 / 2 ^ p.

(** Definition 2, except that a cost may be 0, since the paper's own reduction makes zeros. *)
Record canonical (I : instance) : Prop := {
  canonical_valid : valid I;
  canonical_descending : weights_descend I;
  weights_add_up : total_weight I = 1;
  weights_halve : forall i, (i < agents I)%nat -> halved I (weight I i);
  costs_add_up : forall i, (i < agents I)%nat -> total_cost I i = 1;
  costs_halve : forall i e, (i < agents I)%nat -> (e < chores I)%nat ->
    cost I i e = 0 \/ halved I (cost I i e);
  canonical_ordered : identically_ordered I;
  proportional : forall i, (i < agents I)%nat -> wmms I i = weight I i;
}.

(** Definition 2 to the letter: no cost is 0, and every weight is below 1. *)
Definition canonical_as_printed (I : instance) : Prop :=
  canonical I /\ (2 <= agents I)%nat /\
  forall i e, (i < agents I)%nat -> (e < chores I)%nat -> 0 < cost I i e.
