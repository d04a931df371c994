(** * Every instance has a 12-WMMS allocation, and an 8-WMMS one, by the paper's route *)

From Wmms Require Export Statements.Headline Proofs.Theorem1 Proofs.Theorem3.

Theorem theorem_1_example_proof : theorem_1_example.
Proof. unfold theorem_1_example. rewrite three_is_whole. apply canonical_admits. lia. Qed.

Theorem theorem_3_twelve_proof : theorem_3_twelve.
Proof.
  unfold theorem_3_twelve. replace 12 with (4 * 3) by lra.
  apply theorem_1_proof; [lra|exact theorem_1_example_proof].
Qed.

Theorem beyond_threshold_2_eight_proof : beyond_threshold_2_eight.
Proof.
  unfold beyond_threshold_2_eight. replace 8 with (4 * 2) by lra.
  apply theorem_1_proof; [lra|exact (canonical_admits 2 (le_n 2))].
Qed.

Theorem theorem_3_twelve_example_proof : theorem_3_twelve_example.
Proof.
  intros n m Hn. exists {| agents := n; chores := m; weight _ := 1; cost _ _ := 1 |}.
  repeat split; cbn; intros; easy || lra.
Qed.
