package column

import (
	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// frame is a block of rows, each a combination of members for the variables in scope.
type frame struct {
	n        int
	table    *table // whose cells are being calculated
	scope    int    // how many variables are in scope, whether or not the frame holds them
	bindings []binding
	kept     []keptValue
	parent   *frame
	rows     []int32 // each row's row in the parent; nil if they are the same
}

type binding struct {
	variable *formula.Variable
	members  *vector
}

type keptValue struct {
	node  *formula.Node
	value *vector
}

func (a *arena) newFrame(f frame, variables int) *frame {
	made := &a.frames.take(1)[0]
	f.bindings, f.kept = a.bindings.take(variables)[:0], made.kept[:0]
	*made = f
	return made
}

// rootFrame returns the frame for some cells of a table.
func (a *arena) rootFrame(t *table, keys keySet) *frame {
	f := a.newFrame(frame{n: keys.n, table: t, scope: len(t.variables)}, len(t.variables))
	for i, variable := range t.variables {
		f.bindings = append(f.bindings, binding{variable, keys.members[i]})
	}
	return f
}

// subframe returns some rows of a frame, which may repeat, with room for more variables.
func (a *arena) subframe(f *frame, rows []int32, room int) *frame {
	sub := a.newFrame(frame{n: f.n, table: f.table, scope: f.scope, parent: f, rows: rows}, len(f.bindings)+room)
	if rows != nil {
		sub.n = len(rows)
	}
	for _, b := range f.bindings {
		sub.bindings = append(sub.bindings, binding{b.variable, a.pick(b.members, rows)})
	}
	return sub
}

// narrowed returns the frame of some different rows, which is f itself if they are all of them.
func (a *arena) narrowed(f *frame, rows []int32) *frame {
	if len(rows) == f.n {
		return f
	}
	return a.subframe(f, rows, 0)
}

func (f *frame) bind(variable *formula.Variable, members *vector) *frame {
	f.bindings, f.scope = append(f.bindings, binding{variable, members}), f.scope+1
	return f
}

func (f *frame) members(variable *formula.Variable) *vector {
	for i := len(f.bindings) - 1; ; i-- {
		if f.bindings[i].variable == variable {
			return f.bindings[i].members
		}
	}
}

// keys returns the members that each row has for some variables.
func (f *frame) keys(variables []*formula.Variable) keySet {
	keys := keySet{n: f.n, count: len(variables)}
	for i, variable := range variables {
		keys.members[i] = f.members(variable)
	}
	return keys
}

// recall returns a node's value if this frame, or one that it is part of, has worked it out.
func (a *arena) recall(n *formula.Node, f *frame) *vector {
	for _, kept := range f.kept {
		if kept.node == n {
			return kept.value
		}
	}
	if f.parent != nil {
		if v := a.recall(n, f.parent); v != nil {
			return a.pick(v, f.rows)
		}
	}
	return nil
}

// keySet names n cells: a vector of members for each index.
type keySet struct {
	n, count int
	members  [cells.MaxIndices]*vector
}

func (k *keySet) at(row int) (key cells.Key) {
	for i, members := range k.members[:k.count] {
		key[i] = int32(members.code(row))
	}
	return key
}

// collapsed returns one row in place of many that name the same cell.
func (k keySet) collapsed() keySet {
	for _, members := range k.members[:k.count] {
		if !members.uniform {
			return k
		}
	}
	k.n = 1
	return k
}

// samePage returns the end of the rows, from one of them, whose cells lie in one page along an axis.
func (k *keySet) samePage(from, axis int) int {
	end := k.n
	for i, members := range k.members[:k.count] {
		if members.uniform {
			continue
		}
		var inPage int64
		if i == axis && members.isRun() {
			end = min(end, from+cells.PageSize-cells.Slot(int32(members.Ints[from])))
			continue
		} else if i == axis {
			inPage = cells.PageSize - 1
		}
		first := members.Ints[from] | inPage
		for row, member := range members.Ints[from:end] {
			if member|inPage != first {
				end = from + row
				break
			}
		}
	}
	return end
}

// slot returns where a row's cell lies in its page.
func (k *keySet) slot(row, axis int) int {
	if k.count == 0 {
		return 0
	}
	return cells.Slot(int32(k.members[axis].code(row)))
}

func (a *arena) pickKeys(keys keySet, rows []int32) keySet {
	if len(rows) < keys.n {
		keys.n = len(rows)
		for i, members := range keys.members[:keys.count] {
			keys.members[i] = a.pick(members, rows)
		}
	}
	return keys.collapsed()
}

func (a *arena) singleKey(key cells.Key, count int) keySet {
	keys := keySet{n: 1, count: count}
	for i := range count {
		keys.members[i] = a.single(int64(key[i]))
	}
	return keys
}
