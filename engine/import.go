package engine

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/amend"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/instruction"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// ImportRequest describes a document to bring into the rulebook.
type ImportRequest struct {
	// File is plain text or a Word document.
	File File
	// Rules chooses the version that it amends. With no On, it is the ruleset that the document names, or else today's.
	Rules Choice
	// Kind is "instructions" or "consolidated". If it is empty, the document's form decides.
	Kind string
	// Title and Commences go in the ruleset's heading. A consolidated text with a commencement becomes a consolidation;
	// anything else is proposed, until a person has checked it.
	Title, Commences string
}

// Import is a document read as a ruleset.
type Import struct {
	// Kind is "instructions" or "consolidated".
	Kind string `json:"kind"`
	// Ruleset is the YAML file that makes the operations that were applied. It lists the rest in a comment.
	Ruleset string `json:"ruleset"`
	// Operations accounts for every instruction, in order.
	Operations []Operation `json:"operations"`
	// Review lists what a person must check against the new words.
	Review  []StaleFormulas `json:"review,omitempty"`
	Notices []string        `json:"notices,omitempty"`
}

// Operation is one change that a document asks for.
type Operation struct {
	// Line is where its instruction starts. In a Word document it counts paragraphs.
	Line int `json:"line"`
	// Action is "insert", "replace", "delete", "amend" (words within a clause) or "unread". A renumbering is a delete and an insert.
	Action string `json:"action"`
	// Clause is the provision, with any paragraph: 3.1(b).
	Clause      string `json:"clause"`
	Instruction string `json:"instruction,omitempty"`
	Applied     bool   `json:"applied"`
	// Remark says why it was not applied, or what to check if it was.
	Remark string `json:"remark,omitempty"`
}

// StaleFormulas names the formulas, timelines, functions and checks of a clause whose words an import changed.
type StaleFormulas struct {
	Clause string   `json:"clause"`
	Line   int      `json:"line,omitempty"`
	Names  []string `json:"names"`
	// Removed is true if they went with the clause. Otherwise they are kept as they were.
	Removed bool `json:"removed,omitempty"`
}

// Import reads amending instructions, or a consolidated text, into a ruleset. The rulebook is not changed.
//
// An instruction that is unclear, or whose words are not found exactly once, is not an error: it is an [Operation] that is
// not Applied.
func (r *Rulebook) Import(ctx context.Context, request ImportRequest) (*Import, error) {
	result, err := r.importFile(ctx, request)
	return result, public(err)
}

func (r *Rulebook) importFile(ctx context.Context, request ImportRequest) (*Import, error) {
	source, err := amend.Read(request.File.Name, request.File.Content, request.Kind)
	if err != nil {
		return nil, err
	}
	if request.Rules.On == "" && source.Amends != "" {
		if r.book.Ruleset(source.Amends) != nil {
			request.Rules.On = source.Amends
		} else {
			source.Notices = append(source.Notices, "it was drafted against "+source.Amends+", which this rulebook lacks, so it is applied to today's rules")
		}
	}
	base, err := r.version(request.Rules)
	if err != nil {
		return nil, err
	}
	if err := base.Faults().Err(); err != nil {
		return nil, err
	}
	text := amend.Of(base)
	source.Onto(text)
	name := filepath.Base(request.File.Name)
	heading := amend.Heading{Title: cmp.Or(request.Title, source.Title, name), Commences: request.Commences, File: name, Status: rulebook.Proposed, Note: source.Note}
	if source.Kind == amend.Consolidated && request.Commences != "" {
		heading.Status = rulebook.Consolidation
	}
	if len(base.Rulesets) > 0 {
		heading.Amends = base.Rulesets[len(base.Rulesets)-1].ID
	}
	result := &Import{Kind: source.Kind, Notices: source.Notices, Operations: []Operation{}}
	for _, o := range source.Operations {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if !r.book.Partial && text.ReplacesAbsent(o) { // only a rulebook that admits to gaps can have lacked it
			o.Doubt = cmp.Or(o.Doubt, amend.Name(o.Target.Clause)+" is not in the rulebook")
		}
		done := Operation{Line: o.Line, Action: string(o.Action), Clause: o.Target.String(), Instruction: o.Sentence, Applied: true}
		if done.Remark, err = text.Apply(o); err != nil {
			done.Applied, done.Remark = false, err.Error()
			heading.Comments = append(heading.Comments, fmt.Sprintf("NOT APPLIED, line %d: %s (%s)", o.Line, o.Sentence, done.Remark))
		} else if done.Remark != "" {
			heading.Comments = append(heading.Comments, fmt.Sprintf("CHECK, line %d: %s", o.Line, done.Remark))
		}
		if o.Action == instruction.Renumber {
			done.Action = string(instruction.Delete)
			result.Operations = append(result.Operations, done)
			done.Action, done.Clause = string(instruction.Insert), o.To.String()
		}
		result.Operations = append(result.Operations, done)
	}
	file, reviews, err := amend.Ruleset(heading, base, text)
	if err != nil {
		return nil, err
	}
	result.Ruleset = string(file)
	for _, review := range reviews {
		result.Review = append(result.Review, StaleFormulas{Clause: review.Clause, Line: review.Line, Names: review.Names, Removed: review.Gone})
	}
	return result, r.checkImported(file)
}

// checkImported loads an imported ruleset, so that a commencement that means nothing is refused before anything is written.
func (r *Rulebook) checkImported(file []byte) error {
	const name = "the imported ruleset.yaml"
	if _, err := r.book.WithDrafts(rulebook.DraftFile{Name: name, Content: file}); err != nil {
		return diag.Errorf(diag.Pos{}, "%s", strings.ReplaceAll(err.Error(), name, "the imported ruleset, at line"))
	}
	return nil
}
