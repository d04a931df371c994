(** * Theorem 1, with Definition 2 read to the letter

    The paper's reduction makes costs of 0, so it does not reach such instances. The picking sequence
    gives the conclusion outright, since 4 ≤ 4α. *)

From Wmms Require Export Proofs.Picking.

Theorem theorem_1_as_printed_proof : theorem_1_as_printed.
Proof.
  intros alpha Halpha _ I Hvalid. destruct (beyond_picking_admits_proof I Hvalid) as (A & HA & Hfair).
  exists A. split; [exact HA|]. intros i Hi. specialize (Hfair i Hi).
  pose proof (wmms_nonneg I i Hvalid Hi). nra.
Qed.
