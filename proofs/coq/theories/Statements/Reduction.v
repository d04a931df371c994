(** * Theorem 1, and the claims of its proof (Section 3 and Appendix A.1) *)

From Wmms Require Export Definitions.Reduction.

(** Theorem 1: if every canonical instance has an α-WMMS allocation, then every instance has a 4α-WMMS
    allocation. Here a canonical instance may have costs of 0, as the paper's reduction makes them. *)
Definition theorem_1 : Prop :=
  forall alpha, 1 <= alpha -> (forall I, canonical I -> admits I alpha) ->
  forall I, valid I -> admits I (4 * alpha).

(** Theorem 1 with Definition 2 read to the letter. It assumes less, so it is the stronger theorem. *)
Definition theorem_1_as_printed : Prop :=
  forall alpha, 1 <= alpha -> (forall I, canonical_as_printed I -> admits I alpha) ->
  forall I, valid I -> admits I (4 * alpha).

(** Appendix A.1: the five steps can be carried out on every instance, once the heaviest agent is
    listed first. *)
Definition theorem_1_reduction_exists : Prop :=
  forall I, valid I ->
  exists order I1 I2 I4 I5, ranks (agents I) (weight I) order /\ reduces (relisted I order) I1 I2 I4 I5.

(** Appendix A.1, the closing proof: whatever the choices, I⁵ is canonical, and if it has an α-WMMS
    allocation then I has a 4α-WMMS allocation. *)
Definition theorem_1_reduction : Prop :=
  forall I I1 I2 I4 I5, valid I -> weights_descend I -> reduces I I1 I2 I4 I5 ->
  canonical I5 /\ forall alpha, 1 <= alpha -> admits I5 alpha -> admits I (4 * alpha).

(** Claim 9: rounding the weights up at most doubles each share. *)
Definition claim_9 : Prop :=
  forall I I1, valid I -> rounds_weights I I1 ->
  forall i, (i < agents I)%nat -> wmms I1 i <= 2 * wmms I i.

(** Claim 10: a bundle within α shares in I² is within α shares in I¹, once the padding is taken out. *)
Definition claim_10 : Prop :=
  forall I1 I2, valid I1 -> pads I1 I2 ->
  forall alpha A i, (i < agents I1)%nat ->
  load I2 A i <= alpha * wmms I2 i -> load I1 A i <= alpha * wmms I1 i.

(** Claim 11: a bundle is within α shares in I³ exactly when it is in I². The scaling is defined only
    if nobody's costs are all 0. *)
Definition claim_11 : Prop :=
  forall I2, valid I2 -> rows_nonzero I2 ->
  forall alpha A i, (i < agents I2)%nat ->
  (load (normalized I2) A i <= alpha * wmms (normalized I2) i <-> load I2 A i <= alpha * wmms I2 i).

(** Claim 12: a bundle within α shares in I⁴ is within 2α shares in I³, once the added chores are
    taken out. *)
Definition claim_12 : Prop :=
  forall I3 I4, valid I3 -> rounds_costs I3 I4 ->
  forall alpha A i, 1 <= alpha -> (i < agents I3)%nat ->
  load I4 A i <= alpha * wmms I4 i -> load I3 A i <= 2 * alpha * wmms I3 i.

(** The hypotheses of Claims 9 to 12 are met along the reduction of any instance. This serves as the
    example for all four, and for [theorem_1_reduction]. *)
Definition claim_9_example : Prop :=
  forall I, valid I -> weights_descend I ->
  exists I1 I2 I4 I5, reduces I I1 I2 I4 I5 /\ valid I1 /\ valid I2 /\ valid (normalized I2).
