package workbench

import (
	"fmt"
	"slices"

	"github.com/inforce-rules/inforce/cmd/internal/figures"
	"github.com/inforce-rules/inforce/engine"
)

const (
	maxRows   = 100_000 // in a table in JSON, which is built in memory; a file has no such limit
	maxTables = 100
)

type paging struct {
	Offset int `json:"offset,omitempty" about:"Rows to pass over."`
	Limit  int `json:"limit,omitempty" about:"The most rows to give. The default is all of them, or a refusal if there are over 100,000."`
}

type pagedView struct {
	engine.View
	paging
}

type calcRequest struct {
	runRequest
	Terms []string      `json:"terms"`
	Views []pagedView   `json:"views,omitempty" about:"Each gives a table for each term. The default lists every cell. A file takes no paging."`
	Sweep *engine.Sweep `json:"sweep,omitempty" about:"Calculate at each of a range of one term's values."`
}

type figureTable struct {
	Term     string          `json:"term"`
	About    string          `json:"about,omitempty"`
	Indices  []engine.Column `json:"indices"`
	Values   []engine.Column `json:"values"`
	Rows     [][]string      `json:"rows" about:"Each has the indices and then the values. A field with no value is empty."`
	RowCount int             `json:"rowCount" about:"In the whole table."`
	Summary  *engine.Summary `json:"summary,omitempty"`
}

type figureSet struct {
	Tables   []figureTable `json:"tables"`
	From     string        `json:"from,omitempty"`
	To       string        `json:"to,omitempty"`
	Rulesets []string      `json:"rulesets" about:"Those applied for some part of the results."`
	Files    []string      `json:"files"`
	Notices  []string      `json:"notices"`
}

func calc(c *call, book *engine.Rulebook, in calcRequest) (filed[figureSet], error) {
	return c.figures(book, in, false)
}

func impact(c *call, book *engine.Rulebook, in calcRequest) (filed[figureSet], error) {
	return c.figures(book, in, true)
}

func consequences(c *call, book *engine.Rulebook, in termsRunRequest) (*engine.Consequences, error) {
	return book.Consequences(c.ctx, c.run(in.runRequest), in.Terms...)
}

func (c *call) figures(book *engine.Rulebook, in calcRequest, isImpact bool) (answer filed[figureSet], err error) {
	request := c.run(in.runRequest)
	request.Sweep = in.Sweep
	if len(in.Terms) == 0 || len(in.Terms)*max(1, len(in.Views)) > maxTables {
		return answer, badRequest(fmt.Sprintf("name at least one term, and ask for at most %d tables", maxTables))
	}
	for _, view := range in.Views {
		if request.Views = append(request.Views, view.View); c.format != "" && view.paging != (paging{}) {
			return answer, badRequest("a file holds every row, so it takes no offset or limit")
		}
	}
	if c.format != "" {
		content, err := figures.Run{Book: book, Request: request, Terms: in.Terms, Impact: isImpact}.Report(c.ctx, c.format)
		if err == nil {
			answer.file = c.download(c.op.ID, content)
		}
		return answer, err
	}
	calculate := book.Calc
	if isImpact {
		calculate = book.Impact
	}
	result, err := calculate(c.ctx, request, in.Terms...)
	if err != nil {
		return answer, err
	}
	answer.json = &figureSet{From: result.From, To: result.To, Rulesets: result.Rulesets, Files: result.Files, Notices: result.Notices}
	for i, table := range result.Tables {
		var page paging
		if len(in.Views) > 0 {
			page = in.Views[i%len(in.Views)].paging
		}
		rows, err := c.table(table, page)
		if err != nil {
			return answer, err
		}
		answer.json.Tables = append(answer.json.Tables, rows)
	}
	return answer, nil
}

func (c *call) table(table *engine.Table, page paging) (figureTable, error) {
	shown := figureTable{Term: table.Term, About: table.About, Indices: table.Indices, Values: table.Values, Summary: table.Summary}
	if page.Offset < 0 || page.Limit < 0 || page.Limit > maxRows {
		return shown, badRequest(fmt.Sprintf("offset and limit cannot be negative, and limit is at most %d", maxRows))
	}
	for row := range table.Rows() {
		if shown.RowCount++; shown.RowCount%1024 == 0 && c.ctx.Err() != nil {
			return shown, c.ctx.Err()
		}
		switch {
		case shown.RowCount <= page.Offset || (page.Limit > 0 && len(shown.Rows) == page.Limit):
		case len(shown.Rows) == maxRows:
			return shown, tooManyRows(table.Term)
		default:
			shown.Rows = append(shown.Rows, slices.Clone(row))
		}
	}
	return shown, nil
}

func tooManyRows(term string) error {
	return &engine.Error{Faults: []engine.Fault{{Code: "limit", Message: fmt.Sprintf("%s has more than the limit of %d rows", term, maxRows),
		Hint: "give the view an offset and a limit, or for a file with ?format=csv"}}}
}
