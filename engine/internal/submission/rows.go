package submission

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

const mostFaults = 20

// Overrides refuses --set and --fill of a term that the document gives, since the checks would then be of something else.
func (d *Document) Overrides(set, fill map[string]string) error {
	var faults diag.List
	for _, term := range d.Terms {
		if set[term] != "" || fill[term] != "" {
			faults.Addf(diag.Pos{File: d.Name}, "the submission gives %s, so --set and --fill cannot", term).WithHint("change it in the file")
		}
	}
	return faults.Err()
}

// Review checks the rows once they are loaded, and returns what a user should know of them. The terms are those that were read.
func (d *Document) Review(store *data.Store, terms []*rulebook.Signature) ([]string, error) {
	indices := d.indices(terms)
	var faults diag.List
	values := false
	for _, row := range d.Rows {
		if len(faults) >= mostFaults {
			break
		}
		faults = append(faults, periodsDisagree(store, row)...)
		for _, term := range row.Terms {
			values = true
			if at := slices.IndexFunc(indices[term], func(index *rulebook.Dimension) bool { return !names(row, index) }); at >= 0 {
				faults.Addf(row.Pos, "%s is given with no %s", term, indices[term][at].Name).WithHint("a submission names every index of its values")
				return nil, faults.Err()
			}
		}
	}
	if unread := slices.ContainsFunc(d.Terms, func(term string) bool { _, read := indices[term]; return !read }); !values && !unread {
		faults.Addf(diag.Pos{File: d.Name}, "the submission gives no values").WithHint("`inforce submissions %s` shows what it holds", d.Kind.Name)
	}
	return d.notices(store), faults.Err()
}

// indices returns, for each term that was read, the dimensions that its rows must name: those around its field, or in
// an open kind its own.
func (d *Document) indices(terms []*rulebook.Signature) map[string][]*rulebook.Dimension {
	indices := map[string][]*rulebook.Dimension{}
	for _, term := range terms {
		if known, seen := indices[term.Name]; seen {
			indices[term.Name] = slices.DeleteFunc(known, func(index *rulebook.Dimension) bool { return !slices.Contains(term.Dimensions, index) })
		} else {
			indices[term.Name] = slices.Clone(term.Dimensions)
		}
	}
	placed := map[string]bool{}
	d.Kind.Fields.Walk(func(field *rulebook.Field, around []*rulebook.Dimension) {
		if own, read := indices[field.Term]; read && placed[field.Term] {
			indices[field.Term] = slices.DeleteFunc(own, func(index *rulebook.Dimension) bool { return !slices.Contains(around, index) })
		} else if read {
			indices[field.Term], placed[field.Term] = slices.Clone(around), true
		}
	})
	return indices
}

// names reports whether a row names a member of an entity, or any period if the index is one.
func names(row data.Row, index *rulebook.Dimension) bool {
	return slices.ContainsFunc(row.Members, func(m data.Member) bool {
		return m.Dimension.Base() == index.Base() || m.Dimension.Period != nil && index.Period != nil
	})
}

func periodsDisagree(store *data.Store, row data.Row) diag.List {
	var faults diag.List
	for _, inner := range row.Members {
		for _, outer := range row.Members {
			short, long := inner.Dimension.Period, outer.Dimension.Period
			if short == nil || long == nil || !short.Within(long) || long.Containing(short.Start(int64(inner.Code))) == int64(outer.Code) {
				continue
			}
			if len(row.Terms) == 0 || row.Pos.Column == 0 { // in YAML, once for the item and not for each value in it
				faults.Addf(row.Pos, "%s %s is not in %s %s", inner.Dimension.Name, short.Format(int64(inner.Code)), outer.Dimension.Name, long.Format(int64(outer.Code))).
					WithHint("that runs from %s up to %s", store.Book.Clock.Format(long.Start(int64(outer.Code))), store.Book.Clock.Format(long.Start(int64(outer.Code)+1)))
			}
		}
	}
	return faults
}

func (d *Document) notices(store *data.Store) []string {
	var notices []string
	if len(d.SetAside) > 0 {
		notices = append(notices, "the submission takes the place of the data's "+strings.Join(slices.Sorted(slices.Values(d.SetAside)), ", "))
	}
	for _, entity := range slices.SortedFunc(maps.Keys(d.Named), func(a, b *rulebook.Dimension) int { return strings.Compare(a.Name, b.Name) }) {
		var strangers []string
		for _, member := range store.Members(entity) {
			if named := d.Named[entity]; entity.Members == nil && (int(member) >= len(named) || !named[member]) {
				strangers = append(strangers, store.Symbols.Name(member))
			}
		}
		if len(strangers) > mostFaults {
			strangers = append(strangers[:mostFaults], "…")
		}
		if len(strangers) > 0 {
			notices = append(notices, fmt.Sprintf("%s: the data has no %s called %s; check the spelling, unless it is new", d.Name, entity.Name, strings.Join(strangers, ", ")))
		}
	}
	return notices
}
