package workbench

import (
	"fmt"

	"github.com/inforce-rules/inforce/engine"
)

// maxDrafts bounds the drafts that a request brings.
const maxDrafts = 20

type textFile struct {
	Name string `json:"name" about:"A draft's ID is this less its extension. It is never opened as a path."`
	Text string `json:"text"`
}

type bookRequest struct {
	Drafts []textFile `json:"drafts,omitempty" about:"Rulesets in YAML, added to the rulebook for this request alone."`
}

type rulesRequest struct {
	bookRequest
	On    string   `json:"on,omitempty" about:"One version for all periods: a date, a date-time or a ruleset's ID."`
	With  []string `json:"with,omitempty" about:"More rulesets to apply, each as ID or ID@DATE."`
	Known string   `json:"known,omitempty" about:"Leave out what was gazetted after this date."`
}

type runRequest struct {
	rulesRequest
	Sample bool              `json:"sample,omitempty" about:"Add the rulebook's sample data."`
	Set    map[string]string `json:"set,omitempty" about:"Replace terms everywhere."`
	Fill   map[string]string `json:"fill,omitempty" about:"Supply every cell of these terms that the data lacks."`
	From   string            `json:"from,omitempty" about:"The first day of the results."`
	To     string            `json:"to,omitempty" about:"The last day of the results."`
	Strict bool              `json:"strict,omitempty" about:"Refuse a run that leans on rules that the rulebook does not hold."`
}

// book returns the rulebook as it now stands, with the request's drafts.
func (c *call) book(in bookRequest) (*engine.Rulebook, error) {
	book, revision, err := c.books.current()
	c.revision = revision
	if err != nil || len(in.Drafts) == 0 {
		return book, err
	} else if len(in.Drafts) > maxDrafts {
		return nil, badRequest(fmt.Sprintf("there are more than the limit of %d drafts", maxDrafts))
	}
	files := make([]engine.File, len(in.Drafts))
	for i, draft := range in.Drafts {
		files[i] = engine.File{Name: draft.Name, Content: []byte(draft.Text)}
	}
	return book.WithDrafts(files...)
}

func (in rulesRequest) choice() engine.Choice {
	return engine.Choice{On: in.On, With: in.With, Known: in.Known}
}

// run returns the request as the engine takes it. It never has Paths, so the engine opens nothing that a client names.
func (c *call) run(in runRequest) engine.Request {
	return engine.Request{
		Rules: in.choice(), From: in.From, To: in.To, Strict: in.Strict, MaxCells: c.config.Limits.cells(),
		Data: engine.Data{Files: c.files[partData], Sample: in.Sample, Set: in.Set, Fill: in.Fill},
	}
}

// drafter is any request that may bring drafts.
type drafter interface{ drafts() bookRequest }

func (in bookRequest) drafts() bookRequest { return in }

// onBook gives a handler the rulebook that its request describes.
func onBook[In drafter, Out any](handle func(*call, *engine.Rulebook, In) (Out, error)) func(*call, In) (Out, error) {
	return func(c *call, in In) (out Out, err error) {
		book, err := c.book(in.drafts())
		if err != nil {
			return out, err
		}
		return handle(c, book, in)
	}
}
