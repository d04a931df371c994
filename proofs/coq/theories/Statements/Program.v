(** * From α to 2α + ε by a linear program (Section 3 and Appendix A.2) *)

From Wmms Require Export Definitions.Program.

(** Theorem 2, with the program repaired. Let an α-WMMS allocation exist, and let each share be known from
    above within a factor 1 + ε/2α. Then the program has a solution, each solution has a rounding, and each
    such rounding is (2α + ε)-WMMS. With ε = 0 this is the first program, on the exact shares.

    The running time is not stated. It stays cited, as does the scheme that approximates the shares
    (Hochbaum and Shmoys). As in the paper, the program is given α. *)
Definition theorem_2 : Prop :=
  forall I alpha eps bound, valid I -> 1 <= alpha -> 0 <= eps -> admits I alpha ->
  (forall i, (i < agents I)%nat -> wmms I i <= bound i <= (1 + eps / (2 * alpha)) * wmms I i) ->
  let budget := fun i => alpha * bound i in
  (exists X, solves_program I budget budget X) /\
  forall X, solves_program I budget budget X ->
    (exists A, rounding_of I (counted_parts I budget X) A) /\
    (forall A, rounding_of I (counted_parts I budget X) A -> fair I (2 * alpha + eps) A).

(** Appendix A.2, the rounding that the paper cites from Shmoys and Tardos: each fractional allocation has
    one, whether or not it is a basic solution. *)
Definition theorem_2_rounding : Prop :=
  forall I X, valid I -> fractional_allocation I X -> exists A, rounding_of I X A.

(** Appendix A.2, for any budgets, and so for any upper bounds on the shares: a rounding of a solution of
    the repaired program costs each agent at most twice her budget. *)
Definition theorem_2_any_budgets : Prop :=
  forall I budget X A, valid I -> solves_program I budget budget X ->
  rounding_of I (counted_parts I budget X) A ->
  forall i, (i < agents I)%nat -> load I A i <= 2 * budget i.

(** Some instance has a 5/4-WMMS allocation, and a solution of the repaired program that splits a chore. *)
Definition theorem_2_example : Prop :=
  exists I X, valid I /\ admits I (5 / 4) /\
  let budget := fun i => 5 / 4 * wmms I i in
  solves_program I budget budget X /\
  exists i e, (i < agents I)%nat /\ (e < chores I)%nat /\ counted_parts I budget X i e = 1 / 2.

(** Appendix A.2 says that its programs have a solution if an α-WMMS allocation exists. As printed they need
    not: neither the first (ε = 0), nor the second for any ε up to 1/4. The instance meets the conventions of
    Section 2. *)
Definition theorem_2_printed_program : Prop :=
  exists I alpha, valid I /\ weights_descend I /\ identically_ordered I /\ total_weight I = 1 /\
  (forall i, (i < agents I)%nat -> total_cost I i = 1) /\ 1 <= alpha /\ admits I alpha /\
  forall eps X, 0 <= eps <= 1 / 4 ->
    let bound := fun i => (1 + eps / (2 * alpha)) * wmms I i in
    ~ solves_program I (fun i => alpha * bound i) bound X.
