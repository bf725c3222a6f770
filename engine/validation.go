package engine

// Submission is a document to validate.
type Submission struct {
	// File is YAML, JSON, or a table in any form that data may take.
	File File
	// Kind is the name of a [SubmissionKind]. It may be empty if the file shows it.
	Kind string
	// Except leaves out checks, by name or by clause, section or chapter.
	Except []string
}

// Verdict is what a [Validation] comes to.
type Verdict string

// The verdicts.
const (
	VerdictValid     Verdict = "valid"     // every check that applies ran, and holds
	VerdictInvalid   Verdict = "invalid"   // there is a breach
	VerdictUndecided Verdict = "undecided" // no breach was found, but something could not be checked
)

// Validation is the result of checking a submission.
type Validation struct {
	File string `json:"file"`
	// Kind and Title are those of the [SubmissionKind].
	Kind    string  `json:"kind"`
	Title   string  `json:"title"`
	Verdict Verdict `json:"verdict"`
	// Checked is how many times a check was decided.
	Checked int `json:"checked"`
	// Breaches is in order of place.
	Breaches  []Breach         `json:"breaches"`
	Undecided []UndecidedCheck `json:"undecided"`
	// Excepted names the checks that were left out on request.
	Excepted []string `json:"excepted,omitempty"`
	// Before is the verdict without the rulesets of [Choice.With], if there are any. All the above is with them.
	Before Verdict `json:"before,omitempty"`
	// Removed holds the breaches that those rulesets do away with.
	Removed []Breach `json:"removed,omitempty"`
	Notices []string `json:"notices,omitempty"`
}

// Breach is one check that fails for one part of a submission.
type Breach struct {
	// Place is in the submission.
	Place Place `json:"place"`
	// Clause holds the check, and Ruleset is the last that changed that clause.
	Clause  string `json:"clause"`
	Ruleset string `json:"ruleset"`
	Check   string `json:"check"`
	// Members is what the check ran for: one member of each of Indices.
	Indices []string `json:"indices"`
	Members []string `json:"members"`
	// Message says what the check requires.
	Message string `json:"message"`
	// Value is what was found, and Limit what applied, where the check has such things.
	Value *Quantity `json:"value,omitempty"`
	Limit *Quantity `json:"limit,omitempty"`
	// Change is what [Choice.With] does to it: "added", "kept", "removed", or "unknown" if it is undecided without them.
	Change string `json:"change,omitempty"`
}

// Quantity is a value, written as a data file holds it. Term and Unit are set if it is a cell of a term.
type Quantity struct {
	Term  string `json:"term,omitempty"`
	Value string `json:"value"`
	Unit  string `json:"unit,omitempty"`
}

// UndecidedCheck is a check that could not be decided, Count times for one reason. Clause and Check are empty where the
// rules have nothing to check the submission by.
type UndecidedCheck struct {
	// Place is the first in the submission.
	Place  Place  `json:"place"`
	Clause string `json:"clause,omitempty"`
	Check  string `json:"check,omitempty"`
	Count  int    `json:"count"`
	// Needs is the term that the data lacks, if that is the Reason.
	Needs  string `json:"needs,omitempty"`
	Reason string `json:"reason"`
	Hint   string `json:"hint,omitempty"`
}
