(** * Two agents (Section 6 and Appendix D.1) *)

From Wmms Require Export Definitions.Basic.

(** I is in Σ(α): it has two agents and any number of chores, and w_1 / w_2 = α. *)
Definition pair_with_ratio (alpha : R) (I : instance) : Prop :=
  valid I /\ agents I = 2%nat /\ weight I 0 / weight I 1 = alpha.

(** The formula for f(α) in Theorem 6. *)
Definition curve (alpha : R) : R :=
  if Rlt_dec alpha ((sqrt 5 + 1) / 2) then 1 / 2 + alpha / 2
  else if Rlt_dec alpha (sqrt 2 + 1) then 1 + 1 / (2 * alpha)
  else if Rlt_dec alpha (sqrt 3 + 1) then alpha / 2
  else 1 + 1 / alpha.

(** max (v_1(A_1) / WMMS_1, v_2(A_2) / WMMS_2) *)
Definition pair_ratio (I : instance) (A : nat -> nat) : R :=
  Rmax (load I A 0 / wmms I 0) (load I A 1 / wmms I 1).

(** Two agents and three chores, from the two rows of costs. *)
Definition three_chores (w1 w2 : R) (row1 row2 : list R) : instance := {|
  agents := 2;
  chores := 3;
  weight := fun i => nth i [w1; w2] 0;
  cost := fun i e => nth e (nth i [row1; row2] []) 0;
|}.

(** The instances in the proof of Lemma 3: I_1 up to α = √2 + 1, and I_2 beyond. *)
Definition hard_pair (w1 w2 : R) : instance :=
  if Rle_dec (w1 / w2) (sqrt 2 + 1)
  then three_chores w1 w2 [w1; w2 / 2; w2 / 2] [(w1 + w2) / 2; w2; (w1 - w2) / 2]
  else three_chores w1 w2 [w1; 0; w2] [w1 / 2; w2; w1 / 2].

(** Table 9: the atomic bundles of a_1 in each of the eight candidates. 12 stands for X_{1,2} = B_1 ∩ C_2. *)
Definition candidate_rows : list (list nat) :=
  [[11; 12]; [11; 21]; [11; 22]; [12; 21]; [12; 22]; [21; 22]; [11; 12; 22]; [12; 21; 22]]%nat.

(** The allocation that gives those atomic bundles to a_1, and the others to a_2. *)
Definition candidate_allocation (B C : nat -> nat) (row : list nat) (e : nat) : nat :=
  if existsb (Nat.eqb (10 * (B e + 1) + (C e + 1))) row then 0%nat else 1%nat.
