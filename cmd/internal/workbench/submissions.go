package workbench

import (
	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

type kindList struct {
	Kinds []engine.SubmissionKind `json:"kinds"`
}

func submissions(_ *call, book *engine.Rulebook, _ bookRequest) (kindList, error) {
	return kindList{book.SubmissionKinds()}, nil
}

type sampleRequest struct {
	bookRequest
	Kind string `json:"kind"`
}

func sample(_ *call, book *engine.Rulebook, in sampleRequest) (textFile, error) {
	file, err := book.SubmissionSample(in.Kind)
	return textFile{file.Name, string(file.Content)}, err
}

type validateRequest struct {
	runRequest
	Kind   string   `json:"kind,omitempty" about:"The default is told from the submission."`
	Except []string `json:"except,omitempty" about:"Checks or clauses to leave out."`
}

func validate(c *call, book *engine.Rulebook, in validateRequest) (answer filed[engine.Validation], err error) {
	if len(c.files[partSubmission]) != 1 {
		return answer, badRequest("send a form with one file in the part " + partSubmission)
	}
	submitted := engine.Submission{File: c.files[partSubmission][0], Kind: in.Kind, Except: in.Except}
	if answer.json, err = book.Validate(c.ctx, c.run(in.runRequest), submitted); err == nil && c.format != "" {
		answer.file = c.download("validation", report.Validation(answer.json))
	}
	return answer, err
}
