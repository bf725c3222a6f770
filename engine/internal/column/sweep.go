package column

import (
	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// fewRows is the number of rows below which it is quicker to lay a set's members out as rows than to take them in turn.
const fewRows = 8

// sweep runs over a form's members, for every row of a frame at once.
type sweep struct {
	*worker
	over       *formula.Over
	conditions []*formula.Node
	result     *vector // marks the rows of the form that fail
	// visit is given a frame of members that meet the condition, and for each the row of the form that it belongs to.
	visit func(members *frame, owners []int32)
}

// sweep visits each member of a form. Whatever visit takes from the arena is taken back.
func (w *worker) sweep(over *formula.Over, f *frame, result *vector, visit func(*frame, []int32)) {
	result.states = filled(w.states.take(f.n), cells.Present)
	s := sweep{w, over, w.conjuncts(over), result, visit}
	s.enter(0, f, everyRow[:f.n])
}

func (w *worker) conjuncts(over *formula.Over) []*formula.Node {
	parts, known := w.conditions[over]
	if !known {
		parts = formula.Conjuncts(over.Where)
		w.conditions[over] = parts
	}
	return parts
}

// blame fails the rows of the form for which a part has failed.
func blame(result, part *vector, owners []int32) {
	if part.states == nil {
		return
	}
	for row, owner := range owners {
		if !part.present(row) {
			result.states[owner] = cells.Failed
		}
	}
}

// enter binds the variables from one binder on.
func (s *sweep) enter(level int, f *frame, owners []int32) {
	if level == len(s.over.Binders) {
		s.filter(f, owners)
		return
	}
	binder := s.over.Binders[level]
	if binder.From != nil {
		s.overRange(level, f, owners)
		return
	}
	members, wanted := s.run.members(binder.Variable.Dimension), s.single(0)
	var groups map[int64][]int32
	if level == 0 && len(members) > 0 {
		if found, key := s.grouping(f, members); found != nil {
			groups, wanted, s.conditions = found, key, s.conditions[1:]
		}
	}
	rows := s.newRows(level, f, owners)
	var end int
	for from := 0; from < f.n; from = end {
		for end = from + 1; end < f.n && (wanted.uniform || wanted.Ints[end] == wanted.Ints[from]); {
			end++
		}
		if groups != nil {
			members = groups[wanted.code(from)]
		}
		if end-from >= fewRows {
			part := s.narrowed(f, everyRow[from:end])
			for _, member := range members {
				s.across(level, part, nil, owners[from:end], int64(member))
			}
			continue
		}
		for row := from; row < end; row++ {
			for _, member := range members {
				rows.add(row, int64(member), int64(member))
			}
		}
	}
	rows.flush()
}

func (s *sweep) overRange(level int, f *frame, owners []int32) {
	binder := s.over.Binders[level]
	from, to := s.need(binder.From, f), s.need(binder.To, f)
	blame(s.result, from, owners)
	blame(s.result, to, owners)
	open := s.rowsIn(s.outcome(f.n, from, to), f.n, cells.Present)
	if binder.Variable.Dimension.Period == nil && from.uniform { // lists lie along time, so rows of times are best kept together
		open = append(s.rows.take(f.n)[:0], open...)
		for member := from.Ints[0]; ; member++ {
			longer := open[:0]
			for _, row := range open {
				if to.code(int(row)) >= member {
					longer = append(longer, row)
				}
			}
			if open = longer; len(open) < fewRows {
				from = s.single(member)
				break
			}
			s.across(level, f, open, owners, member)
		}
	}
	rows := s.newRows(level, f, owners)
	for _, row := range open {
		rows.add(int(row), from.code(int(row)), to.code(int(row)))
	}
	rows.flush()
}

// across takes one member for some rows of a frame, or for all if they are nil.
func (s *sweep) across(level int, f *frame, rows, owners []int32, member int64) {
	if len(rows) == f.n {
		rows = nil
	}
	start := s.mark()
	s.descend(level, f, rows, owners, s.single(member))
	s.release(start)
}

func (s *sweep) descend(level int, f *frame, rows, owners []int32, members *vector) {
	s.stopIfAsked()
	if rows != nil {
		owners = gather(s.rows.take(len(rows)), owners, rows)
	}
	s.enter(level+1, s.subframe(f, rows, 1).bind(s.over.Binders[level].Variable, members), owners)
}

func (s *sweep) filter(f *frame, owners []int32) {
	for _, condition := range s.conditions {
		met := s.need(condition, f)
		blame(s.result, met, owners)
		rows := s.rowsWhere(met, f.n, 1)
		if len(rows) == 0 {
			return
		} else if len(rows) < f.n {
			f, owners = s.narrowed(f, rows), gather(s.rows.take(len(rows)), owners, rows)
		}
	}
	s.visit(f, owners)
}

// memberRows lays out the members of each row as rows of their own, a block at a time.
type memberRows struct {
	*sweep
	level           int
	frame           *frame
	owners, parents []int32
	members         []int64
}

func (s *sweep) newRows(level int, f *frame, owners []int32) memberRows {
	return memberRows{s, level, f, owners, s.rows.take(blockSize)[:0], s.ints.take(blockSize)[:0]}
}

// add gives a row the members from first to last.
func (m *memberRows) add(row int, first, last int64) {
	long := last-first >= blockSize/4 // then blocks follow the pages, and hold one row's members alone
	for member := first; member <= last; member++ {
		if len(m.members) == blockSize || (long && (member == first || cells.Slot(int32(member)) == 0)) {
			m.flush()
		}
		m.parents, m.members = append(m.parents, int32(row)), append(m.members, member)
	}
	if long {
		m.flush()
	}
}

func (m *memberRows) flush() {
	if len(m.members) == 0 {
		return
	}
	start := m.mark()
	members := m.copyOf(&vector{Column: cells.Column{Ints: m.members, Bound: tighten(m.members)}, uniform: len(m.members) == 1})
	m.descend(m.level, m.frame, m.parents, m.owners, members)
	m.release(start)
	m.parents, m.members = m.parents[:0], m.members[:0]
}
