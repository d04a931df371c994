(** * No ratio below e, and none below 3 from rankings alone (not in the paper) *)

From Wmms Require Export Definitions.BeyondLower.

(** No ratio below e can be guaranteed. *)
Definition beyond_lower_e : Prop :=
  forall alpha, alpha < exp 1 -> exists I, valid I /\ ~ admits I alpha.

(** On the family for e, no allocation has a ratio below (1 + 1/J)^J · K/(K + J) · r/(r + 4). *)
Definition beyond_lower_e_family : Prop :=
  forall J K r, (1 <= J)%nat -> (1 <= K)%nat -> (2 <= r)%nat ->
  valid (e_instance J K r) /\ forall alpha, alpha < e_bound J K r -> ~ admits (e_instance J K r) alpha.

(** With J, K, r = 3, 17, 600 that bound passes the paper's 2. *)
Definition beyond_lower_e_example : Prop := 2 < e_bound 3 17 600.

(** From weights and rankings alone, no ratio below 3 can be guaranteed, even if all rank alike. *)
Definition beyond_lower_rankings : Prop :=
  forall beta, beta < 3 -> exists n m w, rankings_cannot_reach n m w beta.

(** On the family for rankings, they reach no ratio below 3 · K/(K + 4) · r/(r + 16). *)
Definition beyond_lower_rankings_family : Prop :=
  forall K r beta, (1 <= K)%nat -> (22 <= r)%nat -> beta < ranked_bound K r ->
  rankings_cannot_reach (ranked_agents K r) (ranked_chores K r) (ranked_weight K r) beta.

(** With K, r = 100, 400 that bound passes 2.77, which is more than e. *)
Definition beyond_lower_rankings_example : Prop := 277 / 100 < ranked_bound 100 400.
