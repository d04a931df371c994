import Wmms.Definitions

/-! What the steps on labels are read off (Claims 7 and 8).

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- The labels after the first round.
Reading: `proofs.paper.claim_7.first_round` -/
structure FirstRound where
  D : Delegation
  valid : D.Audited ∧ 2 ≤ D.t

namespace FirstRound
variable (x : FirstRound)
def r_1 : ℤ := (x.D.r 1 : ℤ)
def r_2 : ℤ := (x.D.r 2 : ℤ)
def plain : ℝ := x.D.plain 1
def floored : ℝ := x.D.floored 1
def S : ℝ := x.D.heavier 2
def L : ℤ := (x.D.L 2 : ℤ)
def w : ℝ := x.D.w 2
def gamma : ℝ := x.D.labelCost 1 Label.gamma
def lastGroup : ℕ := x.D.r 2 - 1
def lambdas : ℝ := ∑ s ∈ Finset.Icc (x.D.r 1 + 1) x.lastGroup, x.D.X 1 s
def all_lambdas : ℝ := ∑ s ∈ Finset.Icc 2 x.lastGroup, x.D.X 1 s
def remaining : Finset ℕ :=
  (x.D.labelled 1 Label.lam).filter
    (fun (e : ℕ) => ∀ s ∈ Finset.Icc (x.D.r 1 + 1) x.lastGroup, x.D.price 1 e ≠ x.D.run.I.w s)
def rest : ℤ := (x.remaining.card : ℤ)
def rest_cost : ℝ := maxOver x.remaining (fun (e : ℕ) => x.D.price 1 e)
def W_last : ℝ := x.D.run.I.W x.lastGroup
def slack_last : ℝ := x.D.slack 1 x.lastGroup
def line_3 : ℝ := x.S + (∑ s ∈ Finset.Icc 2 x.lastGroup, (x.D.run.I.heavier s - x.D.slack 1 s)) + x.S
def line_4 : ℝ :=
  x.S + (x.D.run.I.W 1 - x.D.slack 1 2) +
    (∑ s ∈ Finset.Icc 3 x.lastGroup, (x.D.slack 1 (s - 1) + 2 * x.D.run.I.W (s - 1) - x.D.slack 1 s)) +
    (x.slack_last + 2 * x.W_last)
end FirstRound

/-- A group from `r_1` to `r_2 - 1`, after the first round.
Reading: `proofs.paper.claim_7.first_round_groups` -/
structure FirstRoundGroup where
  D : Delegation
  grp : ℕ
  valid : D.Audited ∧ 2 ≤ D.t ∧ D.r 1 ≤ grp ∧ grp < D.r 2

namespace FirstRoundGroup
variable (x : FirstRoundGroup)
def i : ℤ := (x.grp : ℤ)
def r_1 : ℤ := (x.D.r 1 : ℤ)
def r_2 : ℤ := (x.D.r 2 : ℤ)
def L_next : ℤ := (x.D.run.I.L (x.grp + 1) : ℤ)
def n_next : ℤ := (x.D.run.I.size (x.grp + 1) : ℤ)
def w_next : ℝ := x.D.run.I.w (x.grp + 1)
def W_i : ℝ := x.D.run.I.W x.grp
def W_next : ℝ := x.D.run.I.W (x.grp + 1)
def block : ℝ :=
  x.D.run.I.proxySum (x.D.r 1) (x.D.run.I.L x.grp + 1) (x.D.run.I.L x.grp + x.D.run.I.size x.grp) 0
def w_i : ℝ := x.D.run.I.w x.grp
def block_item : ℝ := x.D.run.I.proxy (x.D.r 1) (x.D.run.I.L x.grp + 1)
def X_next : ℝ := x.D.X 1 (x.grp + 1)
def slack_i : ℝ := x.D.slack 1 x.grp
def count_next : ℤ := ((x.D.lambdas 1 (x.grp + 1)).card : ℤ)
end FirstRoundGroup

/-- The labels after a round from 2 to `t - 1`.
Reading: `proofs.readings.rounds.later_rounds` -/
structure LaterRound where
  D : Delegation
  index : ℕ
  valid : D.Audited ∧ 2 ≤ index ∧ index < D.t

namespace LaterRound
variable (x : LaterRound)
def margin : ℝ := x.D.margin x.index
def i : ℤ := (x.index : ℤ)
def t : ℤ := (x.D.t : ℤ)
def r_1 : ℤ := (x.D.r 1 : ℤ)
def r_t : ℤ := (x.D.r x.D.t : ℤ)
def plain : ℝ := x.D.plain x.index
def floored : ℝ := x.D.floored x.index
def S : ℝ := x.D.heavier (x.index + 1)
def W_1 : ℝ := x.D.run.I.W 1
def gamma : ℝ := x.D.labelCost x.index Label.gamma
def lambdas : ℝ := x.D.labelCost x.index Label.lam
def repeats : ℝ := x.D.labelCost x.index Label.again
def kappa : ℝ := x.D.labelCost x.index Label.early + x.repeats
def Y : ℝ := x.D.savings x.index
def Z2 : ℝ := ∑ j ∈ Finset.Icc 1 (x.index - 1), x.D.Z2 j
def L : ℤ := (x.D.L (x.index + 1) : ℤ)
def reached : Finset ℕ :=
  (Finset.Icc 1 x.index).biUnion (fun (j : ℕ) => Finset.Icc (x.D.d j + 1) (x.D.L (j + 1)))
def labelled : ℤ := (x.reached.card : ℤ)
def strays : Finset ℕ :=
  (x.D.labelled x.index Label.gamma).filter
    (fun (e : ℕ) => ∀ s ∈ Finset.Icc 1 (x.D.r (x.index + 1) - 1), ¬ x.D.run.I.InBlock s e)
def stray : ℤ := (x.strays.card : ℤ)
def agentless : Finset ℕ :=
  (x.D.labelled x.index Label.lam).filter
    (fun (e : ℕ) => x.D.d x.index < e ∧ x.D.price x.index e ∉ x.D.run.I.weights)
def unmatched : ℤ := (x.agentless.card : ℤ)
def heavier_i : ℝ := (x.D.L x.index : ℝ) * x.D.w x.index
def W_i : ℝ := x.D.run.I.W (x.D.r x.index)
def W_before : ℝ := x.D.run.I.W (x.D.r x.index - 1)
def slack_before : ℝ := x.D.slack x.index (x.D.r x.index - 1)
def r_i : ℤ := (x.D.r x.index : ℤ)
def r_next : ℤ := (x.D.r (x.index + 1) : ℤ)
end LaterRound

/-- A group, after such a round.
Reading: `proofs.readings.rounds.levels` -/
structure RoundLevel where
  D : Delegation
  index : ℕ
  grp : ℕ
  valid : D.Audited ∧ 2 ≤ index ∧ index < D.t ∧ 1 ≤ grp ∧ grp ≤ D.run.I.k

namespace RoundLevel
variable (x : RoundLevel)
def margin : ℝ := x.D.margin x.index
def s : ℤ := (x.grp : ℤ)
def r_1 : ℤ := (x.D.r 1 : ℤ)
def r_i : ℤ := (x.D.r x.index : ℤ)
def r_next : ℤ := (x.D.r (x.index + 1) : ℤ)
def w_s : ℝ := x.D.run.I.w x.grp
def W_s : ℝ := x.D.run.I.W x.grp
def n_s : ℤ := (x.D.run.I.size x.grp : ℤ)
def L_s : ℤ := (x.D.run.I.L x.grp : ℤ)
def count : ℤ := ((x.D.lambdas x.index x.grp).card : ℤ)
def X_s : ℝ := x.D.X x.index x.grp
def slack : ℝ := x.D.slack x.index (max (x.grp - 1) 1)
def block_cost : ℝ :=
  maxOver ((Finset.Icc 1 (x.D.L (x.index + 1))).filter (fun (e : ℕ) => x.D.run.I.InBlock x.grp e))
    (fun (e : ℕ) => x.D.price x.index e)
end RoundLevel

/-- Such a round `i`, with `j = i - 1`.
Reading: `proofs.readings.rounds.handovers` -/
structure RoundHandover where
  D : Delegation
  index : ℕ
  valid : D.Audited ∧ 2 ≤ index ∧ index < D.t

namespace RoundHandover
variable (x : RoundHandover)
def margin : ℝ := x.D.margin x.index
def Y_j : ℝ := x.D.Y (x.index - 1)
def Z1_j : ℝ := x.D.Z1 (x.index - 1)
def Z2_j : ℝ := x.D.Z2 (x.index - 1)
def early : ℝ :=
  ∑ e ∈ x.D.labelled x.index Label.early, (if x.D.d x.index < e then x.D.price x.index e else 0)
end RoundHandover

/-- The first λ item of a group's weight, if it dates from an earlier round.
Reading: `proofs.readings.rounds.first_matches` -/
structure FirstMatch where
  D : Delegation
  index : ℕ
  grp : ℕ
  item : ℕ
  valid : D.Audited ∧ 2 ≤ index ∧ index < D.t ∧ 1 ≤ grp ∧ grp ≤ D.run.I.k ∧ item ∈ D.lambdas index grp ∧
    (∀ e ∈ D.lambdas index grp, item ≤ e) ∧ D.roundOf index item < index ∧
    D.run.I.w grp < D.w (D.roundOf index item)

namespace FirstMatch
variable (x : FirstMatch)
def margin : ℝ := x.D.margin x.index
def firstRound : ℕ := x.D.roundOf x.index x.item
def j : ℤ := (x.firstRound : ℤ)
def s : ℤ := (x.grp : ℤ)
def r : ℤ := (x.D.r (x.firstRound + 1) : ℤ)
def w_s : ℝ := x.D.run.I.w x.grp
def w : ℝ := x.D.w (x.firstRound + 1)
def p : ℤ := Int.log 2 (x.w / x.w_s)
def rematches : ℕ :=
  countOf 1 x.index (fun (j : ℕ) =>
    ∃ e ∈ x.D.labelled x.index Label.again, x.D.roundOf x.index e = j ∧ x.D.price x.index e = x.w_s)
def again : ℤ := (x.rematches : ℤ)
end FirstMatch

end Wmms
