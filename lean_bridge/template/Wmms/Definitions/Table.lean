import Wmms.Definitions.Basic

/-! Instances written by runs, however many agents and chores they have.

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- `copies` agents with one weight and one row of costs. A run is `(cost, count)`. -/
structure Row where
  weight : ℝ
  copies : ℕ
  runs : List (ℝ × ℕ)

/-- Weights and costs are in multiples of `1 / scale`. -/
structure Table where
  n : ℕ
  m : ℕ
  scale : ℝ
  rows : List Row

/-- A short row ends in zeros. -/
def costAt : List (ℝ × ℕ) → ℕ → ℝ
  | [], _ => 0
  | run :: later, e => if e < run.2 then run.1 else costAt later (e - run.2)

def rowAt : List Row → ℕ → Row
  | [], _ => Row.mk 0 0 []
  | row :: later, a => if a < row.copies then row else rowAt later (a - row.copies)

/-- `I` is the instance that the table describes. -/
def Instance.Is {n m : ℕ} (I : Instance n m) (table : Table) : Prop :=
  n = table.n ∧ m = table.m ∧
    ∀ (a : Fin n),
      I.weight a = (rowAt table.rows a.val).weight / table.scale ∧
        ∀ (e : Fin m), I.cost a e = costAt (rowAt table.rows a.val).runs e.val / table.scale

end Wmms
