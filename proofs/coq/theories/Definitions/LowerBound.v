(** * The instance of Theorem 4 (Section 5.1), and fractional allocations (Appendix C.1) *)

From Wmms Require Export Definitions.Listing Definitions.Program.

(** ** The instance with k groups

    Groups G_i and levels M_i count from 1, as in the paper: number 0 is empty. Δ is 2^k. *)

(** n_i = Δ^(i-1), where Δ = 2^k. Group 0 is empty. *)
Definition hard_n (k i : nat) : nat := match i with O => O | S p => ((2 ^ k) ^ p)%nat end.

(** m_i = 3n_i/2. Division rounds down, so m_1 = 1. *)
Definition hard_m (k i : nat) : nat := (3 * hard_n k i / 2)%nat.

(** w_i = 2^(i-2)/n_i. Subtraction stops at 0, so w_1 = 1. *)
Definition hard_w (k i : nat) : R := 2 ^ (i - 2) / INR (hard_n k i).

(** Agent a is in G_i for i = [hard_group k a], and chore e is in M_i for i = [hard_level k e]. *)
Definition hard_group (k a : nat) : nat := type_at (hard_n k) (S k) a.
Definition hard_level (k e : nat) : nat := type_at (hard_m k) (S k) e.

(** m_1 + … + m_(i-1) *)
Definition hard_earlier (k i : nat) : nat := listed_before (hard_m k) i.

(** Each M_i is listed as T_i, T'_i, M²_i. So B_i = M_1 ∪ … ∪ M_(i-1) ∪ T_i is the first n_i/2 chores, T'_i
    is the next m_1 + … + m_(i-1), and M²_i is the rest of M_i. B_1 and T'_1 are empty, and M²_1 is M_1. *)
Definition in_B (k i e : nat) : bool := (e <? hard_n k i / 2)%nat.

Definition in_T' (k i e : nat) : bool :=
  ((hard_n k i / 2 <=? e) && (e <? hard_n k i / 2 + hard_earlier k i))%nat.

Definition in_M2 (k i e : nat) : bool :=
  ((hard_n k i / 2 + hard_earlier k i <=? e) && (e <? hard_earlier k (S i)))%nat.

(** v_i(e). On M²_i it is w_i. The paper also prints 2^(i-2)/2n_i there, but goes on with w_i. *)
Definition hard_v (k i e : nat) : R :=
  let l := hard_level k e in
  if (i <? l)%nat then (if in_M2 k l e then hard_w k l / 2 else hard_w k l)
  else if in_B k i e then 2 * hard_w k i
  else if in_T' k i e then 0
  else hard_w k i.

Definition hard_instance (k : nat) : instance := {|
  agents := listed_before (hard_n k) (S k);
  chores := listed_before (hard_m k) (S k);
  weight := fun a => hard_w k (hard_group k a);
  cost := fun a e => hard_v k (hard_group k a) e;
|}.

(** ** Fractional allocations

    [X a e] is f(a, e), the part of chore e that agent a holds. *)

Definition fractionally_fair (I : instance) (alpha : R) (X : nat -> nat -> R) : Prop :=
  fractional_allocation I X /\ forall a, (a < agents I)%nat -> fractional_load I X a <= alpha * wmms I a.

Definition as_fractional (A : nat -> nat) (a e : nat) : R := (1 when (A e =? a)%nat).

(** X, after the giver has handed the part x of chore e to the taker. *)
Definition handed_over (X : nat -> nat -> R) (e : nat) (x : R) (giver taker : nat) (a f : nat) : R :=
  if (e =? f)%nat then X a f - (x when (giver =? a)%nat) + (x when (taker =? a)%nat) else X a f.

(** X, after a has traded e for b's e', in parts that cost b the same, for as long as both last. *)
Definition traded (I : instance) (X : nat -> nat -> R) (a e b e' : nat) : nat -> nat -> R :=
  let x := Rmin (cost I b e * X a e) (cost I b e' * X b e') in
  handed_over (handed_over X e (x / cost I b e) a b) e' (x / cost I b e') b a.

(** ** Fractional allocations of the instance with k groups *)

(** What Observation 1 says: only G_1, …, G_i hold any of B_(i+1). *)
Definition respects_B (k : nat) (X : nat -> nat -> R) : Prop :=
  forall i a e, (1 <= i < k)%nat -> (a < agents (hard_instance k))%nat -> in_B k (S i) e = true ->
  0 < X a e -> (hard_group k a <= i)%nat.

(** Y can take the place of X: it costs nobody more, and Observation 1 is not lost. *)
Record no_worse (k : nat) (X Y : nat -> nat -> R) : Prop := {
  still_fractional : fractional_allocation (hard_instance k) Y;
  no_cost_rises : forall a, (a < agents (hard_instance k))%nat ->
    fractional_load (hard_instance k) Y a <= fractional_load (hard_instance k) X a;
  still_respects_B : respects_B k X -> respects_B k Y;
}.

(** β_i: the part of M²_(i+1), which has n_(i+1) chores, that G_i holds. *)
Definition hard_beta (k : nat) (X : nat -> nat -> R) (i : nat) : R :=
  (\sum_(a < agents (hard_instance k)) \sum_(e < chores (hard_instance k))
    (X a e when (hard_group k a =? i)%nat && in_M2 k (S i) e)) / INR (hard_n k (S i)).
