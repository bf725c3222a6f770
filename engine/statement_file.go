package engine

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

// ReadAmounts reads someone else's statements for the request's period, from its data, and calculates nothing. A file
// has a column for each line, as any data file would, or the columns Line and Amount. Where Line is the name or the
// title of no line of the statement, Term is as the file gives it. Exact is empty.
func (r *Rulebook) ReadAmounts(ctx context.Context, request SettleRequest) (amounts []Amount, notices []string, err error) {
	request.Waive, request.LinesOnly = []string{"all"}, true
	plan, err := r.planSettlement(ctx, request)
	if err != nil {
		return nil, nil, public(err)
	}
	book, listed := plan.withListedAmounts(r.book)
	needed := []*rulebook.Signature{listed}
	for _, line := range plan.lines {
		if line.term.Name == listed.Name || plan.statement.Recipient.Name == "Line" { // the names are taken
			book, needed = r.book, slices.DeleteFunc(needed, func(term *rulebook.Signature) bool { return term == listed })
		}
		needed = append(needed, &line.term.Signature)
	}
	heading := plan.heading()
	request.From, request.To = heading.From, heading.To
	in, err := r.dataInput(request.Request, needed)
	if err != nil {
		return nil, nil, public(err)
	}
	store, err := data.Load(ctx, book, in)
	if err != nil {
		return nil, nil, public(err)
	}
	amounts, err = plan.givenAmounts(store, needed, listed)
	return amounts, store.Notices, public(err)
}

// withListedAmounts returns a copy of a rulebook that also knows the columns of a statement with a row for each line.
func (p *settlementPlan) withListedAmounts(original *rulebook.Rulebook) (*rulebook.Rulebook, *rulebook.Signature) {
	book, line := *original, &rulebook.Dimension{Name: "Line"}
	book.Dimensions = maps.Clone(book.Dimensions)
	book.Dimensions[line.Name] = line
	beside := &rulebook.Clause{} // the other columns of our own statements, which need no warning
	for _, name := range []string{"Title", "Clause", "Unit", "Before", "Difference", "Data", "Rules", "Other"} {
		beside.Terms = append(beside.Terms, &rulebook.Term{Signature: rulebook.Signature{Name: name, Type: rulebook.Type{Kind: rulebook.Text}}})
	}
	book.Rulesets = append(slices.Clip(book.Rulesets), &rulebook.Ruleset{Clauses: []*rulebook.Clause{beside}})
	amount := &rulebook.Signature{Name: "Amount", Type: rulebook.Type{Kind: rulebook.Number},
		Dimensions: []*rulebook.Dimension{p.statement.Recipient, p.statement.Period, line}}
	if unit := p.lines[0].term.Unit; !slices.ContainsFunc(p.lines, func(other *part) bool { return other.term.Unit.Text != unit.Text }) {
		amount.Unit = unit
	}
	return &book, amount
}

// givenAmounts returns the period's cells of the terms, of which listed has the line as an index.
func (p *settlementPlan) givenAmounts(store *data.Store, terms []*rulebook.Signature, listed *rulebook.Signature) ([]Amount, error) {
	var amounts []Amount
	var faults diag.List
	places := map[[2]string]diag.Pos{}
	values := map[[2]string]string{}
	for _, term := range terms {
		for _, layer := range store.Supply(term).Layers {
			for key := range layer.Cells.Keys() {
				page, entry := layer.Cells.Find(key)
				place := store.Origin(page.Origins[entry])
				members := layerMembers(store, layer, key)
				amount := Amount{Recipient: members[p.statement.Recipient.Name], Term: term.Name, Value: page.At(entry).String()}
				if term == listed {
					amount.Term = p.lineNamed(members["Line"])
				}
				if amount.Recipient == "" || amount.Term == "" {
					return nil, diag.Errorf(place, "this amount is for no one %s and line", p.statement.Recipient.Name).
						WithHint("give the columns %s, Line and Amount", p.statement.Recipient.Name)
				}
				if given, has := members[p.statement.Period.Name]; has && given != p.statement.Period.Period.Format(p.period) {
					continue
				} else if !has && rulebook.TimeIndex(layer.Dimensions) >= 0 {
					return nil, diag.Errorf(place, "this amount is not for one %s", p.statement.Period.Name)
				}
				cell := [2]string{amount.Recipient, amount.Term}
				if earlier, again := values[cell]; !again {
					amounts, places[cell], values[cell] = append(amounts, amount), place, amount.Value
				} else if earlier != amount.Value {
					faults.Addf(place, "%s for %s is %s here, but %s at %s", amount.Term, amount.Recipient, amount.Value, earlier, places[cell])
				}
			}
		}
	}
	return amounts, faults.Err()
}

func layerMembers(store *data.Store, layer *data.Layer, key cells.Key) map[string]string {
	members := map[string]string{}
	for i, member := range store.FormatMembers(layer.Dimensions, key) {
		members[layer.Dimensions[i].Name] = member
	}
	return members
}

// lineNamed returns the term of the line that has a name or a title, in any case and spacing, or else the text itself.
func (p *settlementPlan) lineNamed(text string) string {
	var matches []string
	for _, line := range p.statement.Lines {
		if folded := written.Fold(text); folded == written.Fold(line.Term.Text) || folded == written.Fold(line.Title) {
			matches = append(matches, line.Term.Text)
		}
	}
	if len(matches) != 1 {
		return strings.TrimSpace(text)
	}
	return matches[0]
}
