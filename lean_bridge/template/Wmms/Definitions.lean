import Wmms.Definitions.Basic
import Wmms.Definitions.Table
import Wmms.Definitions.Reduction
import Wmms.Definitions.Program
import Wmms.Definitions.Greedy
import Wmms.Definitions.Delegates
import Wmms.Definitions.Hard
import Wmms.Definitions.TwoAgents
import Wmms.Definitions.Picking

/-! All the definitions.

Not compiled: see README.md. -/
