(** * The reduction to a canonical instance (Appendix A.1)

    Added chores are numbered after the old ones. So for an allocation A of the larger instance,
    [load I A i] is what agent i pays in the smaller instance I once they are taken out. *)

From Wmms Require Export Definitions.Ranking.

(** The paper lists the heaviest agent first. This relists them: agent k is the old agent p k. *)
Definition relisted (I : instance) (p : nat -> nat) : instance :=
  {| agents := agents I; chores := chores I;
     weight := fun k => weight I (p k); cost := fun k => cost I (p k) |}.

Definition with_weights (I : instance) (w : nat -> R) : instance :=
  {| agents := agents I; chores := chores I; weight := w; cost := cost I |}.

(** The costs are now v, and k chores are added. Added chore t costs agent i [extra i t]. *)
Definition with_chores (I : instance) (v : nat -> nat -> R) (k : nat) (extra : nat -> nat -> R) : instance :=
  {| agents := agents I; chores := chores I + k; weight := weight I;
     cost := fun i e => if (e <? chores I)%nat then v i e else extra i (e - chores I)%nat |}.

(** I → I¹: each weight is rounded up to the nearest w_1/2^p. *)
Definition rounds_weights (I J : instance) : Prop :=
  exists w, J = with_weights I w /\
  forall i, (i < agents I)%nat -> halved I (w i) /\ weight I i <= w i < 2 * weight I i.

(** I¹ → I²: added chore i·n + j tops agent i's bundle j up to r_i·w_j, and is free for the others.
    The paper has r_i = WMMS_i/w_i. If that is 0 we allow r_i = 1 too, since the next step divides by
    her total cost. *)
Definition pads (I J : instance) : Prop :=
  let n := agents I in
  exists B r,
    J = with_chores I (cost I) (n * n) (fun i t =>
          r i * weight I (t mod n) - bundle_cost I i (B i) (t mod n) when (t / n =? i)%nat) /\
    forall i, (i < n)%nat ->
      defines_share I i (B i) /\ (r i = wmms I i / weight I i \/ wmms I i = 0 /\ r i = 1).

(** I² → I³: the weights, and each agent's costs, are scaled to add up to 1. *)
Definition normalized (I : instance) : instance :=
  {| agents := agents I; chores := chores I;
     weight := fun i => weight I i / total_weight I; cost := fun i e => cost I i e / total_cost I i |}.

Definition rows_nonzero (I : instance) : Prop := forall i, (i < agents I)%nat -> 0 < total_cost I i.

(** y is x rounded down to the nearest w_1/2^q. The paper does not round 0; we leave it as it is. *)
Definition rounded_down (I : instance) (x y : R) : Prop :=
  x = 0 /\ y = 0 \/ halved I y /\ y <= x < 2 * y.

(** I³ → I⁴: each cost is rounded down. Added chore t costs one agent, [payer t], some w_1/2^q, and is
    free for the others. These make up exactly what each bundle of each agent's partition has lost. *)
Definition rounds_costs (I J : instance) : Prop :=
  exists v k payer price,
    J = with_chores I v k (fun i t => price t when (payer t =? i)%nat) /\
    (forall t, (t < k)%nat -> halved I (price t)) /\
    forall i, (i < agents I)%nat ->
      (forall e, (e < chores I)%nat -> rounded_down I (cost I i e) (v i e)) /\
      exists B, defines_share I i B /\ allocation J B /\
        forall j, (j < agents I)%nat -> bundle_cost J i B j = bundle_cost I i B j.

Definition with_rows_sorted (I : instance) (p : nat -> nat -> nat) : instance :=
  {| agents := agents I; chores := chores I; weight := weight I; cost := fun i t => cost I i (p i t) |}.

(** I⁴ → I⁵: each agent's costs are sorted, largest first. *)
Definition sorts_costs (I J : instance) : Prop := exists p, ranks_chores I p /\ J = with_rows_sorted I p.

(** All five steps, with any of the choices that the paper leaves open. I³ is [normalized I2]. *)
Definition reduces (I I1 I2 I4 I5 : instance) : Prop :=
  rounds_weights I I1 /\ pads I1 I2 /\ rows_nonzero I2 /\
  rounds_costs (normalized I2) I4 /\ sorts_costs I4 I5.
