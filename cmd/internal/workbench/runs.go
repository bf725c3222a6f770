package workbench

import (
	"context"
	"errors"
	"net/http"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/engine"
)

var errNoLedger = refuse(http.StatusNotFound, "ledger", "this server has no ledger", "start it with --ledger")

// fromLedger tells a name that the ledger lacks from a ledger that cannot be read.
func fromLedger(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, ledger.ErrNotFound):
		return refuse(http.StatusNotFound, "not-found", err.Error(), "")
	}
	return refuse(http.StatusInternalServerError, "ledger", err.Error(), "")
}

type emptyRequest struct{}

type runList struct {
	Runs []ledger.Run `json:"runs" about:"In the order recorded."`
}

func runs(c *call, _ emptyRequest) (runList, error) {
	if c.config.Ledger == nil {
		return runList{}, errNoLedger
	}
	all, err := c.config.Ledger.Runs(c.ctx)
	return runList{all}, fromLedger(err)
}

type settlementRequest struct {
	Run string `json:"run" about:"The start of its ID, a period for its latest run, or PERIOD/N for its Nth."`
}

func (c *call) settlement(name string) (*ledger.Settlement, error) {
	if c.config.Ledger == nil {
		return nil, errNoLedger
	}
	found, err := c.config.Ledger.Settlement(c.ctx, name)
	return found, fromLedger(err)
}

func run(c *call, in settlementRequest) (answer filed[ledger.Settlement], err error) {
	if answer.json, err = c.settlement(in.Run); err == nil && c.format != "" {
		answer.file = c.download("run", answer.json.Report(c.format))
	}
	return answer, err
}

type statementRequest struct {
	settlementRequest
	Recipient string `json:"recipient"`
	Details   bool   `json:"details,omitempty" about:"Add the figures behind the lines to JSON, or give them in place of the lines in CSV."`
}

func statement(c *call, in statementRequest) (answer filed[ledger.Statement], err error) {
	settled, err := c.settlement(in.Run)
	if err != nil {
		return answer, err
	}
	if answer.json, err = c.config.Ledger.Statement(c.ctx, settled, in.Recipient); err != nil {
		return answer, fromLedger(err)
	}
	if c.format != "" {
		answer.file = c.download("statement", answer.json.Report(c.format, in.Details))
	} else if !in.Details {
		answer.json.Details = nil
	}
	return answer, nil
}

type traceRequest struct {
	settlementRequest
	cellRequest
}

// trace explains a figure from a run's own copy of its rules and data.
func trace(c *call, in traceRequest) (*explanation, error) {
	settled, err := c.settlement(in.Run)
	if err != nil {
		return nil, err
	}
	whole, err := derive(c, []any{settled.Run.ID, in.Cell}, func(ctx context.Context) (*engine.Explanation, error) {
		basis, err := c.config.Ledger.Restore(ctx, settled, engine.Request{MaxCells: c.config.Limits.cells()})
		if err != nil {
			return nil, fromLedger(err)
		}
		defer basis.Close()
		return basis.Book.Explain(ctx, basis.Request.Request, in.Cell)
	})
	if err != nil {
		return nil, err
	}
	return c.explanation(whole, in.cellRequest)
}
