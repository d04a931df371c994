(** * Examples: the hypotheses can be met, the conclusions can fail, and the definitions compute *)

From Wmms Require Import Sums.

(** Replaces each index that has a numeral above it by its values, up to 2. *)
Ltac each_index :=
  cbn [length chore_count hd] in *;
  repeat match goal with i : nat |- _ => destruct i as [|[|[|i]]]; try lia end.

(** ** examples/stuck-at-1.json *)

Definition weights := [4; 1].
Definition costs := [[4; 1; 0]; [2; 2; 1]].

Example is_instance : instance weights costs.
Proof. unfold weights, costs. split; intros; each_index; cbn; lia. Qed.

Example is_canonical : canonical weights costs.
Proof.
  split; [exact is_instance|..]; unfold identically_ordered, weights, costs; intros; each_index;
    try (cbn; lia).
  (* The powers of two. *)
  all: try solve [now left | try right; (exists 0 + exists 1 + exists 2); easy].
  (* The two agents' partitions. *)
  - exists [0; 1; 0]%nat. repeat split; intros; each_index; cbn; lia.
  - exists [0; 0; 1]%nat. repeat split; intros; each_index; cbn; lia.
Qed.

Example greedy_three_finishes : greedy 3 weights costs = Placed [0; 0; 0]%nat.
Proof. reflexivity. Qed.

Example greedy_two_finishes : greedy 2 weights costs = Placed [0; 0; 0]%nat.
Proof. reflexivity. Qed.

(** So the theorems need a threshold above 1. *)
Example greedy_one_is_stuck : greedy 1 weights costs = Stuck [0]%nat.
Proof. reflexivity. Qed.

Example a_partial_run : partial_run 3 weights costs [0]%nat.
Proof.
  apply (run_step _ _ _ [] O); [constructor|cbn; lia|].
  split; [cbn; lia|]. split; [reflexivity|]. unfold weights. intros. now each_index.
Qed.

(** Claim 1's hypothesis, for the heaviest agent and the first item. *)
Example past_L : weight_from weights (weight weights 0 + 1) < 1 * weight weights 0.
Proof. reflexivity. Qed.

(** Giving everything to the lighter agent costs her 5, and her share is 1. *)
Example unfair_allocation : ~ wmms_fair weights costs 4 [1; 1; 1]%nat.
Proof.
  intros Hfair. destruct (Hfair 1%nat) with (partition := [0; 0; 1]%nat) as (j & Hj & Hshare).
  - cbn. lia.
  - unfold costs. split; intros; each_index; cbn; lia.
  - unfold weights in Hj. each_index; now apply Hshare.
Qed.

(** ** An instance that is not canonical *)

Example picking_computes :
  picking [2; 6; 4] [[5; 1; 3; 3; 9; 2]; [4; 4; 7; 0; 1; 8]; [6; 2; 2; 5; 3; 1]]
  = Some [1; 0; 2; 1; 1; 2]%nat.
Proof. reflexivity. Qed.
