import Wmms.Definitions

/-! What the steps on the picking sequence are read off. They are beyond the paper.

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- An agent, in any outcome of the sequence.
Reading: `proofs.beyond.picking.agents` -/
structure Picker where
  n : ℕ
  m : ℕ
  I : Instance n m
  holder : Allocation n m
  A : Allocation n m
  a : Fin n
  valid : I.OnLine ∧ I.Positions holder ∧ I.Picks holder A

namespace Picker
variable (x : Picker)
def share : ℝ := x.I.wmms x.a
def w_i : ℝ := x.I.weight x.a
def cost : ℝ := x.I.pays x.A x.a
def sigma : ℝ := x.I.sigma x.a
def rho : ℝ := x.I.rho x.a
def overdrawn : ℝ :=
  maxOver (Finset.Icc 0 x.m) (fun (t : ℕ) => (positionsHeld x.holder x.a t : ℝ) - x.I.quota x.a t)
def at_positions : ℝ := x.I.sortedRows.pays x.holder x.a
def by_position : ℝ :=
  ∑ t ∈ Finset.Icc 1 x.m, (x.I.quota x.a t - x.I.quota x.a (t - 1)) * x.I.sortedRows.v x.a t
def by_block : ℝ := ∑ j ∈ x.I.blocks, x.I.overlap x.a j * x.I.costliest x.a (x.I.capped x.m j)
end Picker

/-- A position, and the first block `j` with `W_t ≤ 2 ^ j`.
Reading: `proofs.beyond.picking.positions` -/
structure Position where
  n : ℕ
  m : ℕ
  I : Instance n m
  item : ℕ
  block : ℕ
  valid : I.OnLine ∧ 1 ≤ item ∧ item ≤ m ∧ (2 : ℝ) ^ block / 2 < I.heaviest item ∧
    I.heaviest item ≤ (2 : ℝ) ^ block

namespace Position
variable (x : Position)
def t : ℤ := (x.item : ℤ)
def c : ℤ := if x.block = 0 then 0 else (x.I.capped x.item (x.block - 1) : ℤ)
def meeting : Finset (Fin x.n) :=
  Finset.univ.filter (fun (a : Fin x.n) => x.I.heaviest a.val < 2 * blockLength x.block)
def early : ℤ := (x.meeting.card : ℤ)
def quotas : ℝ := ∑ a ∈ x.meeting, x.I.quota a x.item
end Position

end Wmms
