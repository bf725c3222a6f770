package engine

import (
	"path"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/submission"
)

// SubmissionKind is a kind of document that the rules check.
type SubmissionKind struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	About string `json:"about,omitempty"`
	// Fields is empty if a document of this kind may give any term.
	Fields []SubmissionField `json:"fields"`
	// Rulesets holds the ID of each ruleset that states checks on it, in order.
	Rulesets  []string `json:"rulesets"`
	HasSample bool     `json:"hasSample"`
}

// SubmissionField is a key of a submission in YAML or JSON.
type SubmissionField struct {
	// Path is the keys of the lists around it, and then its own.
	Path []string `json:"path"`
	// Column is the dimension or term that it holds, which heads its column in a table.
	Column   string `json:"column"`
	Required bool   `json:"required"`
}

// SubmissionKinds returns the kinds of document that [Rulebook.Validate] takes.
func (r *Rulebook) SubmissionKinds() []SubmissionKind {
	kinds := make([]SubmissionKind, len(r.book.Submissions))
	for i, kind := range r.book.Submissions {
		kinds[i] = SubmissionKind{Name: kind.Name, Title: kind.Title, About: kind.About, Fields: []SubmissionField{},
			Rulesets: r.checkedBy(kind), HasSample: kind.Sample != ""}
		kinds[i].addFields(kind.Fields, nil, nil)
	}
	return kinds
}

func (k *SubmissionKind) addFields(fields rulebook.Fields, outer []string, around []*rulebook.Dimension) {
	for _, field := range fields {
		switch keys := append(slices.Clone(outer), field.Key); {
		case field.Dimension != nil:
			k.Fields = append(k.Fields, SubmissionField{keys, field.Dimension.Name, !field.Optional(around)})
			around = append(slices.Clip(around), field.Dimension)
		case field.Term != "":
			k.Fields = append(k.Fields, SubmissionField{Path: keys, Column: field.Term})
		default:
			k.addFields(field.Items, keys, around)
		}
	}
}

func (r *Rulebook) checkedBy(kind *rulebook.Submission) []string {
	ids := []string{}
	for _, ruleset := range r.versions.Ordered() {
		for clause := range submission.Stated(r.book, kind) {
			if clause.Ruleset == ruleset {
				ids = append(ids, ruleset.ID)
				break
			}
		}
	}
	return ids
}

// SubmissionSchema returns the JSON Schema of a kind of submission in YAML or JSON. It says what a document looks like in
// any version of the rules; only [Rulebook.Validate] says whether one is valid.
func (r *Rulebook) SubmissionSchema(kind string) ([]byte, error) {
	declared, fault := r.book.Submission(kind, diag.Pos{})
	if fault != nil {
		return nil, public(fault)
	}
	return submission.Schema(r.book, declared)
}

// SubmissionSample returns the rulebook's own example of a kind of submission.
func (r *Rulebook) SubmissionSample(kind string) (File, error) {
	declared, fault := r.book.Submission(kind, diag.Pos{})
	if fault != nil {
		return File{}, public(fault)
	}
	content, err := submission.Sample(r.book, declared)
	if err != nil {
		return File{}, public(err)
	}
	return File{Name: path.Base(declared.Sample), Content: content}, nil
}
