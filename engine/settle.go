package engine

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// SettleRequest asks for every recipient's statement for one period.
type SettleRequest struct {
	// Request gives the rules and the data. Its From and To are not used.
	Request
	// Period is written by its start: 2021-07.
	Period string
	// Statement names one, and is needed only if the rules have several for the period.
	Statement string
	// Waive names invariants to leave unchecked, or holds "all".
	Waive []string
	// LinesOnly leaves out the details, and so needs no data for them.
	LinesOnly bool
}

// Settlement is the statements of one period.
type Settlement struct {
	// Result has a table for each detail. One with no column for the recipient is on every statement. Its notices may
	// name any recipient's data.
	Result
	// Statement is the statement's name, and Clause the clause that defines it.
	Statement, Title, Clause string
	// Recipient is the entity that receives statements, and PeriodColumn the kind of period.
	Recipient, PeriodColumn Column
	Period                  string
	Lines                   []StatementLine
	// Amounts is in order of recipient and line. It has none where the rules give a line no value.
	Amounts    []Amount
	Invariants []Invariant
	// Caveats says where the lines lean on rules that the rulebook does not hold. It names no data.
	Caveats []string
}

// StatementLine is a line that every statement has.
type StatementLine struct {
	Term, Title, Unit string
	// Clause gives the amount, as Ruleset last left it.
	Clause, Ruleset string
	// Total says that its amount adds the rounded amounts of other lines.
	Total bool
}

// Amount is one line of one recipient's statement.
type Amount struct {
	Recipient, Term string
	// Value is rounded, and has all of the statement's places. Exact is the term's own value.
	Value, Exact string
}

// Invariant is something that the rules say must hold, and did.
type Invariant struct {
	Term, About, Clause, Unit string
	Waived                    bool
	// Cells is how many were checked. Residue is the one that is furthest from zero, and Within how far it may be; both
	// are empty for a condition.
	Cells           int
	Residue, Within string
}

// Settle calculates the statements of a period, as the rules in force at its start define them, and checks the
// invariants. If one does not hold, or a total is not the sum of its lines, there is no result.
func (r *Rulebook) Settle(ctx context.Context, request SettleRequest) (*Settlement, error) {
	settlement, err := r.settle(ctx, request)
	return settlement, public(err)
}

func (r *Rulebook) settle(ctx context.Context, request SettleRequest) (*Settlement, error) {
	plan, err := r.planSettlement(ctx, request)
	if err != nil {
		return nil, err
	}
	s := plan.heading()
	tables := map[*part]*Table{}
	for _, batch := range plan.batches() {
		request.From, request.To = batch[0].first.String(), batch[0].last.String()
		var names []string
		for _, part := range batch {
			names = append(names, part.term.Name)
		}
		result, err := r.Calc(ctx, request.Request, names...)
		if err != nil {
			return nil, err
		}
		for i, part := range batch {
			tables[part] = result.Tables[i]
		}
		s.Files, s.Rulesets = withoutRepeats(append(s.Files, result.Files...)), withoutRepeats(append(s.Rulesets, result.Rulesets...))
		s.Notices = withoutRepeats(append(s.Notices, result.Notices...))
	}
	for _, part := range plan.details {
		s.Tables = append(s.Tables, tables[part])
	}
	var faults diag.List
	s.Amounts = plan.amounts(tables, &faults)
	s.Invariants = plan.checkInvariants(tables, &faults)
	if len(faults) > 0 {
		return nil, faults
	} else if len(s.Amounts) == 0 {
		return nil, diag.Errorf(diag.Pos{}, "no %s has a statement for %s", s.Recipient.Name, s.Period).WithHint("give data with --data or --sample")
	}
	return s, nil
}

// heading returns all of a settlement that needs no data.
func (p *settlementPlan) heading() *Settlement {
	kind := p.statement.Period.Period
	columns := indexColumns([]*rulebook.Dimension{p.statement.Recipient, p.statement.Period})
	s := &Settlement{
		Result:    Result{From: kind.FirstDay(p.period).String(), To: kind.LastDay(p.period).String(), Notices: p.notices},
		Statement: p.statement.Name, Title: p.statement.Title, Clause: p.statement.Clause.Number,
		Recipient: columns[0], PeriodColumn: columns[1], Period: kind.Format(p.period), Caveats: p.caveats(),
	}
	for i, line := range p.statement.Lines {
		term := p.lines[i].term
		shown := StatementLine{Term: term.Name, Title: line.Title, Unit: term.Unit.Text, Clause: cmp.Or(line.Clause, term.Clause.Number), Total: line.Total()}
		shown.Ruleset = cmp.Or(p.rules.Program(p.stretch).Version.Clause(line.Clause), term.Clause).Ruleset.ID
		s.Lines = append(s.Lines, shown)
	}
	return s
}

// amounts rounds each recipient's lines, and makes its totals.
func (p *settlementPlan) amounts(tables map[*part]*Table, faults *diag.List) []Amount {
	exact := map[string]map[string]number.Number{}
	for _, line := range p.lines {
		column := slices.Index(line.term.Dimensions, p.statement.Recipient)
		for row := range tables[line].Rows() {
			if exact[row[column]] == nil {
				exact[row[column]] = map[string]number.Number{}
			}
			exact[row[column]][line.term.Name], _ = number.Parse(row[2]) // it was written from a number
		}
	}
	var amounts []Amount
	for _, recipient := range slices.SortedFunc(maps.Keys(exact), data.CompareNames) {
		rounded := map[string]number.Number{}
		for _, line := range p.statement.Lines {
			name := line.Term.Text
			value, has := exact[recipient][name]
			amount, fits := value.Round(p.statement.Places, number.Roundings[p.statement.Rounding])
			if line.Total() {
				if sum, _ := totalOf(line, exact[recipient]); sum != value {
					faults.Addf(line.Term.Pos, "%s is %s for %s, but the lines that it totals come to %s", name, value, recipient, sum).
						WithCode("total").WithHint("give the statement a line for each part of its formula, and do not supply it as data")
				}
				amount, fits = totalOf(line, rounded)
			}
			if !fits {
				faults.Addf(line.Term.Pos, "%s for %s is too large once it is rounded", name, recipient)
			} else if rounded[name] = amount; has {
				amounts = append(amounts, Amount{Recipient: recipient, Term: name, Value: withPlaces(amount, p.statement.Places), Exact: value.String()})
			}
		}
	}
	return amounts
}

func totalOf(line *rulebook.Line, amounts map[string]number.Number) (total number.Number, fits bool) {
	for i, name := range slices.Concat(line.Adds, line.Subtracts) {
		amount := amounts[name]
		if i >= len(line.Adds) {
			amount = amount.Neg()
		}
		if total, fits = total.Add(amount); !fits {
			break
		}
	}
	return total, fits
}

// withPlaces writes a number that has no more than so many places with just that many.
func withPlaces(x number.Number, places int) string {
	whole, fraction, _ := strings.Cut(x.String(), ".")
	return strings.TrimSuffix(whole+"."+fraction+strings.Repeat("0", places-len(fraction)), ".")
}
