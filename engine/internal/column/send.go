package column

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Pack returns a run that met no fault, with its results, for [Unpack] in a process that has the same rules.
func (r *Run) Pack(results []*Result) []byte {
	var w pack.Writer
	w.Texts(r.store.Symbols.Names())
	w.Texts(r.EmptyEntities())
	timeless := r.timeless()
	w.Count(len(timeless))
	for _, term := range timeless {
		r.packTerm(&w, term)
	}
	w.Count(len(r.log.uses))
	for used := range r.log.uses {
		if w.Int(int64(used.stretch)); w.Flag(used.term != nil) {
			r.packTerm(&w, used.term)
		}
	}
	w.Count(len(r.log.findings))
	for what, set := range r.log.findings {
		w.Int(int64(what.kind))
		r.packTerm(&w, what.term)
		w.Count(len(set))
		for page, words := range set {
			w.Key(page)
			for _, word := range words {
				w.Word(word)
			}
		}
	}
	w.Count(len(results))
	for _, result := range results {
		if w.Flag(result != nil) {
			r.packTerm(&w, result.Term)
			result.pack(&w)
		}
	}
	return w.Bytes
}

func (r *Run) packTerm(w *pack.Writer, term *formula.Term) {
	w.Int(int64(r.rules.Home(term)))
	w.Text(term.Name)
}

func (r *Result) pack(w *pack.Writer) {
	if w.Int(int64(r.Count)); r.list >= 0 {
		w.Int(r.extents[r.list].size)
	}
	for _, table := range []*cells.Table{r.values, r.lengths} {
		runs := slices.Collect(pack.Runs(table, pack.Everything))
		w.Count(len(runs))
		for _, run := range runs {
			w.Run(run.Plain())
		}
	}
}

// receiver reads a run of another process, in the symbols of this one.
type receiver struct {
	*pack.Reader
	run      *Run
	renumber func(int32) int32
}

// Unpack returns what [Run.Pack] wrote, fit only for [Run.Absorb].
func Unpack(rules formula.InForce, store *data.Store, packed []byte) (*Run, []*Result, error) {
	r := receiver{Reader: pack.NewReader(packed), run: New(rules, store)}
	r.renumber = store.Symbols.InternAll(r.Texts())
	for _, entity := range r.Texts() {
		r.run.empty[entity] = true
	}
	for range r.Count() {
		r.run.table(tableID{term: r.term()})
	}
	for range r.Count() {
		used := use{stretch: int(r.Int())}
		if r.Flag() {
			used.term = r.term()
		}
		r.run.log.uses[used] = true
	}
	for range r.Count() {
		r.cellSet(finding{kind: findingKind(r.Int()), term: r.term()})
	}
	results := make([]*Result, r.Count())
	for i := range results {
		if r.Flag() {
			results[i] = r.result(r.term())
		}
	}
	return r.run, results, r.Close()
}

func (r receiver) term() *formula.Term { return r.run.rules.Program(int(r.Int())).Lookup(r.Text()) }

func (r receiver) cellSet(what finding) {
	symbols := data.SymbolsOf(what.term.Dimensions, what.term.Type)
	for range r.Count() {
		page, words := r.Key(), new([cells.PageSize / 64]uint64)
		for i := range words {
			words[i] = r.Word()
		}
		if !symbols.Indices[symbols.Axis] {
			r.run.log.cellsOf(what).merge(cellSet{symbols.Key(page, r.renumber): words})
			continue
		}
		for slot := range cells.PageSize {
			if cell := page; words[slot/64]&(1<<(slot%64)) != 0 {
				cell[symbols.Axis] += int32(slot)
				r.run.log.add(what, symbols.Key(cell, r.renumber))
			}
		}
	}
}

func (r receiver) result(term *formula.Term) *Result {
	result := &Result{Term: term, Count: int(r.Int()), list: rulebook.ListIndex(term.Dimensions), extents: make([]extent, len(term.Dimensions))}
	if result.list >= 0 {
		result.extents[result.list].size = r.Int()
	}
	result.values = r.table(data.SymbolsOf(term.Dimensions, term.Type))
	result.lengths = r.table(data.SymbolsOf(term.Dimensions, rulebook.Type{Kind: rulebook.Number}))
	return result
}

func (r receiver) table(symbols pack.Symbols) *cells.Table {
	table, buffer := cells.NewTable(symbols.Axis, false), new(pack.Buffer)
	for range r.Count() {
		for run := range symbols.Renumbered(r.Run(buffer), r.renumber) {
			pack.Put(table, run, pack.Nothing, nil)
		}
	}
	return table
}
