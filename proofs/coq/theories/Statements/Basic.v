(** * The share (Section 2) *)

From Wmms Require Export Definitions.Basic.

(** [wmms] is the paper's min-max: some partition attains it, and none does better. *)
Definition share_is_min_max : Prop :=
  forall I i, valid I ->
  (exists A, allocation I A /\ wmms I i = weight I i * unfairness I i A) /\
  ((i < agents I)%nat -> forall A, allocation I A -> wmms I i <= weight I i * unfairness I i A).
