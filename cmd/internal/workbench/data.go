package workbench

import (
	"github.com/inforce-rules/inforce/cmd/internal/deadlines"
	"github.com/inforce-rules/inforce/engine"
)

type inputsRequest struct {
	rulesRequest
	Terms []string `json:"terms"`
}

type inputList struct {
	Inputs []engine.Input `json:"inputs"`
}

func inputs(_ *call, book *engine.Rulebook, in inputsRequest) (inputList, error) {
	found, err := book.Inputs(in.choice(), in.Terms...)
	return inputList{found}, err
}

type termsRunRequest struct {
	runRequest
	Terms []string `json:"terms"`
}

type gapList struct {
	Missing []engine.Gap `json:"missing"`
}

func missing(c *call, book *engine.Rulebook, in termsRunRequest) (gapList, error) {
	gaps, err := book.Missing(c.ctx, c.run(in.runRequest), in.Terms...)
	return gapList{gaps}, err
}

type timelineRequest struct {
	runRequest
	Who    []string `json:"who,omitempty" about:"Keep the duties of these roles."`
	Only   []string `json:"only,omitempty" about:"Keep the duties of these terms, clauses, sections or chapters."`
	Except []string `json:"except,omitempty" about:"Leave such duties out."`
}

func timeline(c *call, book *engine.Rulebook, in timelineRequest) (answer filed[engine.Timeline], err error) {
	found, err := book.Timeline(c.ctx, c.run(in.runRequest), engine.DutyFilter{Roles: in.Who, Only: in.Only, Except: in.Except})
	if err != nil || c.format == "" {
		return filed[engine.Timeline]{json: found}, err
	}
	answer.file = c.download("deadlines", deadlines.Report(book.Title(), found, c.format))
	return answer, nil
}
