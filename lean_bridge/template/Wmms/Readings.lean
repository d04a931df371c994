import Wmms.Readings.Shares
import Wmms.Readings.Runs
import Wmms.Readings.Prefixes
import Wmms.Readings.Labels
import Wmms.Readings.LowerBounds
import Wmms.Readings.Picking

/-! A step about instances is a formula whose variables are read off a construction. Each structure here
is a place where that happens, with its conditions in `valid`. Each variable is a function of the place.

Not compiled: see README.md. -/
