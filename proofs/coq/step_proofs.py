"""The proofs that the general tactics of `Tactics.v` do not find.

A test compiles the whole export, so a new step that needs an entry here cannot go unnoticed.
"""

PROOFS: dict[str, str] = {
    "example_1__right": r"""
        intros.
        assert (share_1 = 1 /\ share_2 = epsilon / (1 - epsilon)) as [one two] by arithmetic.
        rewrite one, two. clear dependent share_1. clear dependent share_2. arithmetic.
    """,
    "example_1__left_allocation": r"""
        intros.
        assert (share_1 = 1 - epsilon /\ share_2 = epsilon) as [one two] by arithmetic.
        rewrite one, two. clear dependent share_1. clear dependent share_2. arithmetic.
    """,
    "example_1__second_limit": """
        intros error small. exists (Rmin (1 / 2) (error / 2)). split; [apply Rmin_case; lra|].
        intros x near. pose proof (Rmin_l (1 / 2) (error / 2)). pose proof (Rmin_r (1 / 2) (error / 2)).
        replace (x / (1 - x) / x - 1) with (x / (1 - x)) by (field; lra).
        pose proof (times_divisor x (1 - x) ltac:(lra)). apply Rabs_def1; nra.
    """,
    "example_1__unbounded": """
        intros error small. exists (Rmin (1 / 2) (error / 4)). split; [apply Rmin_case; lra|].
        intros x near. pose proof (Rmin_l (1 / 2) (error / 4)). pose proof (Rmin_r (1 / 2) (error / 4)).
        pose proof (times_divisor x (1 - x) ltac:(lra)). apply Rabs_def1; nra.
    """,
    "claim_1__doubling": "intros. destruct (power_gap 2 p); nra.",
    "claim_7__index": """
        intros.
        assert (IZR L_i * w_i = heavier) by (pose proof (times_divisor heavier w_i); nra).
        assert (IZR L_next * w_next = heavier + W_i)
          by (pose proof (times_divisor (heavier + W_i) w_next); nra).
        assert (IZR L_i >= 0) by nra. nra.
    """,
    "claim_7__cost": "intros. pose proof (times_divisor (heavier + W_i) w_next ltac:(lra)). split; nra.",
    "theorem_4__in_epsilon": """
        intros epsilon k Delta positive small large seven -> power. specialize (power seven).
        set (K := IZR k) in *. set (D := powerRZ 2 k) in *. assert (0 < epsilon ^ 2 < 1) by nra.
        assert (K * epsilon ^ 2 > 4) by (pose proof (times_divisor 4 (epsilon ^ 2) ltac:(lra)); nra).
        assert (K ^ 2 >= 49) by nra.
        assert (4 / D <= 2 / K ^ 2) by (apply quotients_le; lra).
        assert (4 / K ^ 2 <= epsilon ^ 4 / 4) by (apply quotients_le; nra).
        assert (1 / (K - 1) <= epsilon ^ 2 / (4 - epsilon ^ 2)) by (apply quotients_le; lra).
        assert (1 / (K - 2) - 1 / (K - 1) <= 2 / K ^ 2).
        { replace (_ - _ / _) with (1 / ((K - 2) * (K - 1))) by (field; lra). apply quotients_le; nra. }
        unfold Rdiv in *. lra.
    """,
    "beyond_lower_e__prices": "intros. apply Rle_ge, quotient_le; nra.",
    "theorem_4__final": """
        epsilon_facts.
        assert (epsilon ^ 2 / (4 - epsilon ^ 2) <= epsilon ^ 2 / 2) by (apply quotients_le; nra). lra.
    """,
    "lemma_2__five_groups": "epsilon_facts. assert (4 < k)%Z by (apply lt_IZR; nra). apply IZR_ge. lia.",
    "lemma_2__few_earlier_1": """
        by_induction.
        - pose proof (times_divisor Delta (Delta - 1) ltac:(lra)). simpl powerRZ. rewrite Rmult_1_r. nra.
        - replace (i + 1 - 1 - 1)%Z with (i - 1)%Z by lia.
          rewrite (power_step Delta (i + 1 - 1) (i - 1)) by (lra || lia).
          set (P := powerRZ Delta (i - 1)).
          replace (Delta * P / (Delta - 1)) with (P / (Delta - 1) + P) by (field; lra). lra.
    """,
    "lemma_2__few_earlier_2": """
        intros. rewrite (power_step Delta (i - 1) (i - 2)) by (lra || lia).
        pose proof (powerRZ_lt Delta (i - 2) ltac:(lra)). set (P := powerRZ Delta (i - 2)) in *.
        assert (Delta * P / (Delta - 1) <= 5 / 4 * P) by (apply quotient_le; nra). lra.
    """,
    "lemma_2__few_earlier_3": """
        intros. rewrite (power_step Delta (i - 1) (i - 2)) by (lra || lia).
        pose proof (powerRZ_lt Delta (i - 2) ltac:(lra)). nra.
    """,
    "theorem_5__alpha": """
        intros n alpha two ->. root_facts. set (root := sqrt _) in *.
        pose proof (times_divisor (IZR n + root) (2 * IZR n) ltac:(lra)). assert (root > IZR n) by nra.
        split; [nra|field_simplify_eq; lra].
    """,
    "theorem_5__limit": """
        intros error small. exists (1 + 2 / error). intros n far.
        pose proof (times_divisor 2 error small). assert (n > 1) by nra. assert (n * error > 2) by nra.
        root_facts. set (root := sqrt (_ - _)) in *.
        assert ((sqrt 5 * n - root) * (sqrt 5 * n + root) = 4 * n) by nra.
        assert (sqrt 5 * n + root >= n) by nra. assert (0 <= sqrt 5 * n - root <= 4) by (split; nra).
        replace (_ - (sqrt 5 + 1) / 2) with ((root - sqrt 5 * n) / (2 * n)) by (field; lra).
        pose proof (times_divisor (root - sqrt 5 * n) (2 * n) ltac:(lra)).
        apply Rabs_def1; apply (Rmult_lt_reg_r (2 * n)); lra.
    """,
    "lemma_4__all_real_costs": """
        intros.
        do 2 lazymatch goal with |- context [Rmin ?a ?b] => each_partition (Rmin a b) end.
        all: some_allocation.
    """,
    "claim_9__all_real_costs": """
        intros. split.
        all: lazymatch goal with |- _ <= 2 * (_ * ?share) => each_partition share end.
        all: lazymatch goal with |- ?w * ?share <= ?bound =>
               enough (share <= bound / w) by lra; some_partition end.
    """,
    "claim_9__link_2": """
        intros.
        replace (u_i * cost_B / u_j) with (cost_B / w_j * (w_j * u_i / u_j)) by (field; lra).
        replace (_ / (w_i * u_j)) with (share / w_i * (w_j * u_i / u_j)) by (field; lra).
        apply Rmult_le_compat_r; [apply Rlt_le, Rdiv_lt_0_compat; nra|easy].
    """,
    "claim_9__link_3": "intros. apply quotient_le; [nra|]. assert (w_j * u_i <= 2 * w_i * u_j) by nra. nra.",
    "claim_10__padding_is_a_cost": "intros. pose proof (times_divisor cost_B w_j ltac:(lra)). nra.",
    "claim_10__proportional": "intros. pose proof (times_divisor share_2 w_i ltac:(lra)). nra.",
    "property_2__statement": r"""
        intros. assert (x >= 0) by (subst x; apply Rmin_case; nra).
        assert (giver = - x / 2 /\ taker = 0)
          by (subst giver taker later_i own_i own_next; split; field; lra).
        repeat split; try lra. subst left left_own x.
        apply Rmin_case; [left|right]; field; lra.
    """,
    "claim_13__chain_4": "epsilon_facts. unfold Rdiv in *. rewrite Rinv_mult. lra.",
    "claim_13__chain_5": "epsilon_facts. lra.",
    "claim_13__first_contradiction": """
        epsilon_facts. assert (1 / n_2 <= 1 / IZR k ^ 2) by (apply quotients_le; nra). unfold Rdiv in *. lra.
    """,
    "claim_13__estimate_1": """
        intros. subst. rewrite (power_step 2 (p - 1) (p - 2)) by (lra || lia).
        pose proof (powerRZ_lt 2 (p - 2) ltac:(lra)).
        assert (earlier / n_next <= 2 * n_p / n_next) by (apply quotients_le; nra).
        apply Rminus_ge.
        replace (_ - _) with (2 * (2 * n_p / n_next - earlier / n_next)) by (field; lra). lra.
    """,
    "claim_13__small_3": "epsilon_facts. unfold Rdiv in *. lra.",
    "claim_13__small_4": "epsilon_facts. lra.",
    "beyond_threshold_2__no_jump": """
        intros. power_facts. pose proof (times_divisor before (powerRZ 2 p) ltac:(lra)).
        assert (0 < v <= before) by (split; nra). split; [subst; field; lra|nra].
    """,
    "beyond_picking__one_block": """
        intros. pose proof (powerRZ_lt 2 (j - 2) ltac:(lra)). apply quotient_le; [easy|].
        rewrite (power_step 2 j (j - 1)), (power_step 2 (j - 1) (j - 2)) in * by (lra || lia). nra.
    """,
}
