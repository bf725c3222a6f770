package workbench

import (
	"fmt"
	"slices"

	"github.com/inforce-rules/inforce/engine"
)

// maxRows bounds a table in JSON, which is built in memory. A file is streamed, and has no such limit.
const maxRows = 100_000

type paging struct {
	Offset int `json:"offset,omitempty" about:"Rows of each table to pass over."`
	Limit  int `json:"limit,omitempty" about:"The most rows of each table to give. The default is all of them, or a refusal if there are over 100,000."`
}

type calcRequest struct {
	runRequest
	paging
	Terms []string `json:"terms"`
}

type figureTable struct {
	Term     string          `json:"term"`
	About    string          `json:"about,omitempty"`
	Indices  []engine.Column `json:"indices"`
	Values   []engine.Column `json:"values"`
	Rows     [][]string      `json:"rows" about:"Each has the indices and then the values. A field with no value is empty."`
	RowCount int             `json:"rowCount" about:"In the whole table."`
}

type figureSet struct {
	Tables   []figureTable `json:"tables"`
	From     string        `json:"from,omitempty"`
	To       string        `json:"to,omitempty"`
	Rulesets []string      `json:"rulesets" about:"Those applied for some part of the results."`
	Files    []string      `json:"files"`
	Notices  []string      `json:"notices"`
}

func calc(c *call, book *engine.Rulebook, in calcRequest) (answer filed[figureSet], err error) {
	result, err := book.Calc(c.ctx, c.run(in.runRequest), in.Terms...)
	if err != nil {
		return answer, err
	}
	answer.json, err = c.figures(result, in.paging)
	return answer, err
}

func (c *call) figures(result *engine.Result, page paging) (*figureSet, error) {
	set := &figureSet{From: result.From, To: result.To, Rulesets: result.Rulesets, Files: result.Files, Notices: result.Notices}
	for _, table := range result.Tables {
		rows, err := c.table(table, page)
		if err != nil {
			return nil, err
		}
		set.Tables = append(set.Tables, rows)
	}
	return set, nil
}

func (c *call) table(table *engine.Table, page paging) (figureTable, error) {
	shown := figureTable{Term: table.Term, About: table.About, Indices: table.Indices, Values: table.Values}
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
		Hint: "ask for a page with offset and limit, or for a file with ?format=csv"}}}
}
