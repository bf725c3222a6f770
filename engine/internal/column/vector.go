package column

import (
	"bytes"
	"slices"
	"unsafe"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// blockSize is the most rows that a frame has.
const blockSize = cells.PageSize

// vector is a node's outcome for each row of a frame. It is not changed once it has been returned, and may share memory
// with the data. A row that is not Present holds some number within Bound, so arithmetic need not step round it.
type vector struct {
	cells.Column
	states  []cells.State // nil if every row is Present
	uniform bool          // one entry serves every row
	// run is whether the entries count up by one, once runKnown. Members often do, and then cells are read as a slice.
	run, runKnown bool
}

func (v *vector) isRun() bool {
	if !v.runKnown {
		var differs int64
		for i, member := range v.Ints {
			differs |= member - int64(i) - v.Ints[0]
		}
		v.run, v.runKnown = differs == 0, true
	}
	return v.run
}

// count returns how many of the states are the given one. The bytes package does this many at a time.
func count(states []cells.State, state cells.State) int {
	return bytes.Count(unsafe.Slice((*byte)(unsafe.SliceData(states)), len(states)), []byte{byte(state)})
}

func (v *vector) size() int { return max(len(v.Ints), len(v.Wide)) }

func (v *vector) entry(row int) int {
	if v.uniform {
		return 0
	}
	return row
}

func (v *vector) state(row int) cells.State {
	if v.states == nil {
		return cells.Present
	}
	return v.states[v.entry(row)]
}

func (v *vector) present(row int) bool { return v.state(row) == cells.Present }

// code returns a row of a vector of members, dates or booleans.
func (v *vector) code(row int) int64 { return v.Ints[v.entry(row)] }

func (v *vector) number(row int) number.Number { return v.At(v.entry(row)) }

// integer returns a row's value, if it is whole and fits 64 bits.
func (v *vector) integer(row int) (int64, bool) {
	if v.Wide != nil {
		return v.number(row).Int()
	}
	n := v.code(row)
	if v.Scale == 0 {
		return n, true
	}
	return n / number.Pow10[v.Scale], n%number.Pow10[v.Scale] == 0
}

// tighten returns the least Bound of a run of entries.
func tighten(ints []int64) uint64 {
	var low, high int64
	for _, n := range ints {
		low, high = min(low, n), max(high, n)
	}
	return uint64(max(high, -low))
}

// narrow returns a vector of n entries that are yet to be written.
func (a *arena) narrow(n int) *vector {
	v := &a.vectors.take(1)[0]
	*v = vector{Column: cells.Column{Ints: a.ints.take(n)}, uniform: n == 1}
	return v
}

func (a *arena) zeros(n int) *vector {
	v := a.narrow(n)
	clear(v.Ints)
	return v
}

func (a *arena) copyOf(v *vector) *vector {
	copied := &a.vectors.take(1)[0]
	*copied = *v
	copied.runKnown = false
	return copied
}

func (a *arena) single(code int64) *vector {
	v := a.narrow(1)
	v.Ints[0], v.Bound = code, number.Abs64(code)
	return v
}

func (a *arena) singleNumber(x number.Number) *vector {
	v := a.zeros(1)
	v.Set(0, x)
	return v
}

// all returns a uniform vector in a state other than Present.
func (a *arena) all(state cells.State) *vector {
	v := a.single(0)
	a.setState(v, 0, state)
	return v
}

func (a *arena) setState(v *vector, entry int, state cells.State) {
	if v.states == nil {
		v.states = filled(a.states.take(v.size()), cells.Present)
	}
	v.states[entry] = state
}

func filled[T any](items []T, with T) []T {
	if len(items) > 0 {
		items[0] = with
	}
	for done := 1; done < len(items); done *= 2 {
		copy(items[done:], items[:done])
	}
	return items
}

// widen moves a vector that is being built to 128 bits.
func (a *arena) widen(v *vector) {
	if v.Wide != nil {
		return
	}
	wide := a.wides.take(len(v.Ints))
	if v.Bound == 0 {
		clear(wide)
	} else {
		for i, n := range v.Ints {
			wide[i] = number.FromScaled(n, v.Scale)
		}
	}
	v.Column = cells.Column{Wide: wide}
}

// fit makes a column that is being built ready for entries of another, and returns what to multiply those by. It is false
// if they do not fit 64 bits together.
func fit(into, from *cells.Column) (factor int64, fits bool) {
	if into.Wide != nil || from.Wide != nil {
		return 0, false
	}
	scale := max(into.Scale, from.Scale)
	raise, factor := number.Pow10[scale-into.Scale], number.Pow10[scale-from.Scale]
	own, ownFits := cells.Product(into.Bound, uint64(raise))
	other, otherFits := cells.Product(from.Bound, uint64(factor))
	if !ownFits || !otherFits {
		return 0, false
	}
	if raise != 1 && own != 0 {
		for i := range into.Ints {
			into.Ints[i] *= raise
		}
	}
	into.Scale, into.Bound = scale, max(own, other)
	return factor, true
}

// pick returns some rows of a vector. The rows never fall, and nil is all of them.
func (a *arena) pick(v *vector, rows []int32) *vector {
	if v.uniform || rows == nil {
		return v
	}
	if rows[0] == rows[len(rows)-1] {
		rows = rows[:1]
	}
	picked := a.copyOf(v)
	picked.uniform = len(rows) == 1
	if v.Wide != nil {
		picked.Wide = gather(a.wides.take(len(rows)), v.Wide, rows)
	} else {
		picked.Ints = gather(a.ints.take(len(rows)), v.Ints, rows)
	}
	if v.states != nil {
		picked.states = gather(a.states.take(len(rows)), v.states, rows)
	}
	return picked
}

func gather[T any](into, from []T, rows []int32) []T {
	into = into[:len(rows)]
	for i, row := range rows {
		into[i] = from[row]
	}
	return into
}

// scatter writes a vector to some rows of one that is being built.
func (a *arena) scatter(into *vector, rows []int32, v *vector) {
	switch factor, fits := fit(&into.Column, &v.Column); {
	case !fits:
		a.widen(into)
		for i, row := range rows {
			into.Wide[row] = v.number(i)
		}
	case v.uniform:
		for _, row := range rows {
			into.Ints[row] = v.Ints[0] * factor
		}
	default:
		for i, row := range rows {
			into.Ints[row] = v.Ints[i] * factor
		}
	}
	if v.states == nil && into.states == nil {
		return
	}
	a.setState(into, int(rows[0]), v.state(0))
	if state := v.state(0); v.states == nil || v.uniform {
		for _, row := range rows {
			into.states[row] = state
		}
		return
	}
	for i, row := range rows {
		into.states[row] = v.states[i]
	}
}

// overlaid returns a vector of n rows with some of them replaced.
func (a *arena) overlaid(base *vector, n int, rows []int32, v *vector) *vector {
	if len(rows) == n {
		return v
	}
	result := a.zeros(n)
	a.scatter(result, everyRow[:n], base)
	a.scatter(result, rows, v)
	return settled(result)
}

// settled drops a vector's states if every row is Present.
func settled(v *vector) *vector {
	if count(v.states, cells.Present) == len(v.states) {
		v.states = nil
	}
	return v
}

// rowsIn returns those of n rows that are in a state.
func (a *arena) rowsIn(v *vector, n int, state cells.State) []int32 {
	if v.states == nil || v.uniform {
		if v.state(0) == state {
			return everyRow[:n]
		}
		return nil
	}
	found := count(v.states, state)
	if found == 0 || found == n {
		return everyRow[:found]
	}
	rows, next := a.rows.take(found+1), 0
	for row, s := range v.states {
		rows[next] = int32(row)
		next += bit(s == state)
	}
	return rows[:found]
}

// rowsWhere returns those of n rows in which a boolean is Present and is the given one, 1 or 0.
func (a *arena) rowsWhere(v *vector, n int, truth int64) []int32 {
	if v.uniform {
		if v.present(0) && v.Ints[0] == truth {
			return everyRow[:n]
		}
		return nil
	}
	rows, next := a.rows.take(n), 0
	for row, is := range v.Ints {
		rows[next] = int32(row)
		next += bit(is == truth)
	}
	if v.states != nil {
		return slices.DeleteFunc(rows[:next], func(row int32) bool { return v.states[row] != cells.Present })
	}
	return rows[:next]
}

func bit(is bool) int {
	if is {
		return 1
	}
	return 0
}

var everyRow = func() (rows [blockSize]int32) {
	for i := range rows {
		rows[i] = int32(i)
	}
	return rows
}()
