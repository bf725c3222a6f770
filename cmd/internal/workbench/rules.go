package workbench

import (
	"fmt"

	"github.com/inforce-rules/inforce/cmd/internal/workbench/mathml"
	"github.com/inforce-rules/inforce/engine"
)

type serverStatus struct {
	Version   string         `json:"version"`
	Revision  string         `json:"revision" about:"Changes whenever the rulebook's files do."`
	Watching  bool           `json:"watching" about:"Whether they can change."`
	Ledger    bool           `json:"ledger" about:"Whether it has a ledger."`
	MaxUpload int64          `json:"maxUpload" about:"The most bytes in a request."`
	Faults    []engine.Fault `json:"faults,omitempty" about:"Why the rulebook cannot be read. Until they are mended, they are the answer to whatever needs it."`
}

func status(c *call) (serverStatus, error) {
	_, revision, err := c.books.current()
	answer := serverStatus{Version: c.config.Version, Revision: revision, Watching: c.config.Watch != "",
		Ledger: c.config.Ledger != nil, MaxUpload: c.config.Limits.Upload}
	if err != nil {
		_, answer.Faults = faultsOf(err)
	}
	return answer, nil
}

func versions(_ *call, book *engine.Rulebook, _ bookRequest) (*engine.Register, error) {
	return book.Versions(), nil
}

func lint(c *call, book *engine.Rulebook, _ bookRequest) (*engine.Review, error) {
	return book.Lint(c.ctx)
}

type showRequest struct {
	rulesRequest
	Names []string `json:"names,omitempty" about:"Clauses, sections, chapters or terms. The default is every clause."`
}

func show(_ *call, book *engine.Rulebook, in showRequest) (*engine.Extract, error) {
	return book.Show(in.choice(), in.Names...)
}

type historyRequest struct {
	bookRequest
	Clause string `json:"clause"`
}

func history(_ *call, book *engine.Rulebook, in historyRequest) (*engine.History, error) {
	return book.History(in.Clause)
}

type termsRequest struct {
	rulesRequest
	Words []string `json:"words,omitempty" about:"Each must be in a term's name, its description or its clause's heading."`
}

type termList struct {
	Terms []engine.Term `json:"terms"`
}

func terms(_ *call, book *engine.Rulebook, in termsRequest) (termList, error) {
	found, err := book.Terms(in.choice(), in.Words...)
	return termList{found}, err
}

type diffRequest struct {
	bookRequest
	From *engine.Choice `json:"from,omitempty" about:"The default is what the ruleset in to.on amends."`
	To   engine.Choice  `json:"to"`
}

func diff(c *call, book *engine.Rulebook, in diffRequest) (*engine.Diff, error) {
	if in.From == nil {
		base, err := book.Base(in.To.On)
		if err != nil {
			return nil, err
		}
		in.From = &engine.Choice{On: base}
	}
	return book.Diff(c.ctx, *in.From, in.To)
}

// maxTypeset bounds the bytes of formulas in one request.
const maxTypeset = 512 << 10

type typesetRequest struct {
	Equations []mathml.Equation `json:"equations"`
}

type typesetAnswer struct {
	Math []mathml.Node `json:"math" about:"One for each equation. It is empty if the formula cannot be read."`
}

func typeset(c *call, in typesetRequest) (answer typesetAnswer, err error) {
	if len(c.json) > maxTypeset {
		return answer, badRequest(fmt.Sprintf("the formulas come to more than the limit of %d KiB", maxTypeset>>10))
	}
	for _, equation := range in.Equations {
		answer.Math = append(answer.Math, mathml.Set(equation))
	}
	return answer, nil
}
