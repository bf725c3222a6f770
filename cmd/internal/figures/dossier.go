package figures

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// The most rows of a table in a web page, and the most members that a report charts.
const (
	pageRows     = 500
	chartMembers = 30
)

// dossier is an impact as a report that stands alone.
type dossier struct {
	Title, Lead string
	Chapters    []chapter
}

// chapter is all that is said of one term, or of the draft's other consequences.
type chapter struct {
	Title, About string
	Findings     []string
	grids        []grid
	cells        *engine.Table // too long for a web page
}

// The places of a dossier's views among each term's tables. A sweep has totals in place of time, and stops there.
const (
	atCells = iota
	atAsked
	atMembers
	atTime
	atTimeMembers
	atClauses
	atClauseMembers
)

func (r Run) dossierReport(ctx context.Context, format report.Format) (*report.Report, error) {
	cells := engine.View{Where: r.view().Where, Changed: r.view().Changed}
	views := []engine.View{cells, r.view(), r.standard(engine.ByMember), r.standard(engine.ByTime), r.standard(engine.ByTime, engine.ByMember),
		r.standard(engine.ByClause), r.standard(engine.ByClause, engine.ByMember)}
	if r.Request.Sweep != nil {
		views = append(views[:atTime], r.standard(engine.ByTotal))
	}
	if format == report.HTML || r.Request.Sweep != nil {
		views[atCells] = r.standard(engine.ByTotal)
	}
	if len(r.view().By) == 0 {
		views[atAsked] = r.standard(engine.ByTotal)
	}
	result, out, err := r.calculate(ctx, views...)
	if err != nil {
		return nil, err
	}
	d := &dossier{Title: "Impact of " + r.subject(), Lead: r.lead(result)}
	for tables := range slices.Chunk(result.Tables, len(views)) {
		d.Chapters = append(d.Chapters, r.chapter(tables))
	}
	consequences, err := r.consequences(ctx, result)
	if err != nil {
		return nil, err
	} else if consequences != nil {
		d.Chapters = append(d.Chapters, consequenceChapters(consequences)...)
	}
	if format == report.HTML {
		out.Page = func(w io.Writer) error { return d.writePage(w, out, r.Exact) }
	} else {
		out.Tables = d.sheets(r.Request.Sweep == nil, out.Notices)
	}
	return out, nil
}

// subject names the drafts by their titles, or else what is swept.
func (r Run) subject() string {
	if len(r.Request.Rules.With) == 0 {
		return r.Request.Sweep.Term
	}
	var titles []string
	rulesets := r.Book.Versions().Rulesets
	for _, name := range r.Request.Rules.With {
		for _, ruleset := range rulesets {
			for _, known := range []string{ruleset.ID, ruleset.Place.File} {
				if date, found := strings.CutPrefix(name, known+"@"); found && known != "" {
					name = ruleset.Title + ", as if from " + date
				} else if name == known {
					name = cmp.Or(ruleset.Title, name)
				}
			}
		}
		titles = append(titles, name)
	}
	return strings.Join(titles, " and ")
}

func (r Run) lead(result *engine.Result) string {
	lead := r.Book.Title() + ". Before is under the rules in force when each period starts"
	if on := r.Request.Rules.On; on != "" {
		lead = r.Book.Title() + ". Before is under the rules as on " + on
	}
	if with := r.Request.Rules.With; len(with) > 0 {
		lead += ", and After adds " + strings.Join(with, " and ")
	}
	if lead += "."; result.From != "" {
		lead += fmt.Sprintf(" The figures cover %s to %s.", result.From, result.To)
	}
	if where := conditions(r.view()); where != "" {
		lead += " They take only the cells where " + where + "."
	}
	if r.Request.Data.Sample {
		lead += " They rest on the rulebook's sample data."
	}
	return lead
}

func (r Run) chapter(tables []*engine.Table) chapter {
	members := tables[atMembers]
	c := chapter{Title: members.Term, About: members.About, cells: tables[atCells]}
	byMember := newGrid(members)
	switch {
	case !byMember.hasChange():
		c.Findings, c.grids = []string{cellsSentence(members.Summary)}, []grid{changedCells(byMember)}
		return c
	case r.Request.Sweep != nil:
		c.grids = []grid{sweepGrid(members, tables[atTime]), byMember}
	default:
		c.Findings = r.findings(byMember, members.Summary)
		c.grids = memberGrids(byMember, members.Summary)
		if overTime := newGrid(tables[atTime]); overTime.Keys > 0 && len(overTime.all()) > 1 {
			c.grids = append(c.grids, movementGrid(tables[atTime], tables[atTimeMembers], report.Columns))
		}
		if members.Summary.Changed > 0 {
			c.grids = append(c.grids, r.clauseGrids(tables[atClauses], tables[atClauseMembers])...)
		}
	}
	if len(r.view().By) > 0 {
		asked := newGrid(tables[atAsked]).withShortClauses()
		if !slices.ContainsFunc(c.grids, func(g grid) bool { return g.title == asked.title && slices.Equal(g.Columns, asked.Columns) }) {
			c.grids = append(c.grids, asked)
		}
	}
	return c
}

// memberGrids charts the members that change most, and lists all of them after that if there are more.
func memberGrids(all grid, summary *engine.Summary) []grid {
	if all.Keys == 0 {
		return []grid{all}
	}
	top := all.shortened(chartMembers, isSum(summary)).withOneKey()
	top.Chart = &report.Chart{Kind: report.Bars, Title: "Change in " + strings.Replace(all.title, "Mean ", "mean ", 1), Series: []int{len(top.Columns) - 1}}
	if len(all.all()) <= chartMembers+1 {
		return []grid{top}
	}
	top.title += ", the largest changes"
	return []grid{top, all}
}

// withOneKey joins a table's keys, so that a chart can name each row.
func (g grid) withOneKey() grid {
	join := func(row []string) []string {
		keys := slices.DeleteFunc(slices.Clone(row[:g.Keys]), func(key string) bool { return key == "" })
		return append([]string{strings.Join(keys, ", ")}, row[g.Keys:]...)
	}
	rows := g.all()
	for i, row := range rows {
		rows[i] = join(row)
	}
	if g.Foot != nil {
		g.Foot = join(g.Foot)
	}
	g.Columns = append(report.TextColumns(strings.Join(g.keyNames(), ", ")), g.Columns[g.Keys:]...)
	g.Rows, g.changes, g.Keys = slices.Values(rows), g.changes-g.Keys+1, 1
	return g
}

func (r Run) findings(g grid, summary *engine.Summary) (findings []string) {
	places, _ := g.places(r.Exact)
	figure := func(text string, signed bool) string {
		return withUnit(written(text, places, signed), g.Columns[g.changes].Unit)
	}
	if net := summary.Net; net != nil && !slices.Contains(net, "") {
		what := map[bool]string{true: "Net change", false: "Change in the mean"}[isSum(summary)]
		findings = append(findings, fmt.Sprintf("%s: %s, from %s to %s.", what, figure(net[2], true), figure(net[0], false), figure(net[1], false)))
	}
	if g.Keys > 0 && isSum(summary) && summary.Changed > 0 {
		findings = append(findings, "By "+strings.Join(g.keyNames(), " and ")+": "+g.movementSentence(r.Exact))
	}
	rows := g.all()
	for way, word := range []string{"fall", "", "rise"} {
		rows := slices.DeleteFunc(slices.Clone(rows), func(row []string) bool { return sign(row[g.changes])+1 != way })
		if word != "" && g.Keys > 0 && len(rows) > 0 {
			most := slices.MaxFunc(rows, func(a, b []string) int { return (way - 1) * decimal(a[g.changes]).Cmp(decimal(b[g.changes])) })
			findings = append(findings, fmt.Sprintf("Largest %s: %s, %s.", word, strings.Join(most[:g.Keys], ", "), figure(most[g.changes], true)))
		}
	}
	return append(findings, cellsSentence(summary))
}
