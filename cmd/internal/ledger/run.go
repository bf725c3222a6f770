package ledger

// These types are stored as JSON, so they are part of the ledger's format. A field may be added, but never renamed,
// removed or given another meaning. Amounts are decimal text.

// Run is one settlement of one period.
type Run struct {
	// ID is the SHA-256 of the rest.
	ID        string `json:"id"`
	Statement string `json:"statement"`
	Title     string `json:"title"`
	Rulebook  string `json:"rulebook"`
	Period    string `json:"period"`
	// Sequence counts the runs of this statement and period from 1. Each later one adjusts the Previous.
	Sequence int    `json:"sequence"`
	Previous string `json:"previous,omitempty"`
	// Recorded is a time in UTC, and Program the version of inforce.
	Recorded string `json:"recorded"`
	Program  string `json:"program"`
	// InputsHash and ResultsHash name the blobs that hold those.
	InputsHash  string `json:"inputsHash"`
	ResultsHash string `json:"resultsHash"`
}

// Short returns as much of an ID as is shown to people.
func Short(id string) string { return id[:min(len(id), 12)] }

// Flags is the choices that a run was made with.
type Flags struct {
	On        string            `json:"on,omitempty"`
	With      []string          `json:"with,omitempty"`
	Known     string            `json:"known,omitempty"`
	Set       map[string]string `json:"set,omitempty"`
	Fill      map[string]string `json:"fill,omitempty"`
	Strict    bool              `json:"strict,omitempty"`
	Waive     []string          `json:"waive,omitempty"`
	LinesOnly bool              `json:"linesOnly,omitempty"`
}

// File is a file that a run was given.
type File struct {
	Name   string `json:"name"`
	Size   int64  `json:"size"`
	SHA256 string `json:"sha256"`
}

type storedFile struct {
	File
	Parts []string `json:"parts"` // the blobs that make it
}

type inputs struct {
	Flags  Flags        `json:"flags"`
	Rules  []storedFile `json:"rules"`
	Drafts []storedFile `json:"drafts"`
	Data   []storedFile `json:"data"`
}

// Results is what a run gave, for every recipient.
type Results struct {
	// Clause defines the statement.
	Clause string `json:"clause"`
	// Recipient is the entity that receives statements, and Period the kind of period.
	Recipient Column `json:"recipient"`
	Period    Column `json:"period"`
	From      string `json:"from"`
	To        string `json:"to"`
	Lines     []Line `json:"lines"`
	// Amounts is in order of recipient and line.
	Amounts    []Amount    `json:"amounts"`
	Invariants []Invariant `json:"invariants,omitempty"`
	Adjustment *Adjustment `json:"adjustment,omitempty"`
	Rulesets   []string    `json:"rulesets"`
	// Notices may name any recipient's data. Caveats name none, and go on every statement.
	Notices []string `json:"notices,omitempty"`
	Caveats []string `json:"caveats,omitempty"`
}

type storedResults struct {
	Results
	// Details names the blob of each recipient's own details, and under "" that of those that all receive.
	Details map[string]string `json:"details"`
}

// Column is a heading. Its Type is one of the engine's.
type Column struct {
	Name string `json:"name"`
	Type string `json:"type"`
	Unit string `json:"unit,omitempty"`
}

// Line is a line that every statement has.
type Line struct {
	Term  string `json:"term"`
	Title string `json:"title"`
	Unit  string `json:"unit,omitempty"`
	// Clause gives the amount, as Ruleset last left it.
	Clause  string `json:"clause"`
	Ruleset string `json:"ruleset"`
	// Total says that it adds the rounded amounts of other lines.
	Total bool `json:"total,omitempty"`
}

// Amount is one line of one recipient's statement.
type Amount struct {
	Recipient string `json:"recipient"`
	Term      string `json:"term"`
	// Value is rounded, and Exact is not.
	Value string `json:"value"`
	Exact string `json:"exact"`
}

// Invariant is something that the rules say must hold. It did, unless it was waived.
type Invariant struct {
	Term   string `json:"term"`
	About  string `json:"about,omitempty"`
	Clause string `json:"clause"`
	Unit   string `json:"unit,omitempty"`
	Waived bool   `json:"waived,omitempty"`
	// Cells is how many were checked. Residue is the furthest from zero, and Within how far it may be.
	Cells   int    `json:"cells"`
	Residue string `json:"residue,omitempty"`
	Within  string `json:"within,omitempty"`
}

// Adjustment is how a run differs from an earlier one.
type Adjustment struct {
	// From is the earlier run's ID.
	From string `json:"from"`
	// Reasons says what changed, and how the difference was split. It names no data.
	Reasons []string `json:"reasons"`
	// Changes has each line of each recipient in either run.
	Changes []Change `json:"changes"`
}

// Change is one line of one recipient in two runs.
type Change struct {
	Recipient string `json:"recipient"`
	Line      Line   `json:"line"`
	// Before or Now is empty if that run lacks the line.
	Before string `json:"before"`
	Now    string `json:"now"`
	// Difference is Now less Before, and is exactly Data + Rules + Other. Other is what a new version of the program did,
	// or all of a difference that could not be split.
	Difference string `json:"difference"`
	Data       string `json:"data"`
	Rules      string `json:"rules"`
	Other      string `json:"other"`
}

// Detail is the cells of a term that are attached to a statement. The last column is the value.
type Detail struct {
	Term    string     `json:"term"`
	About   string     `json:"about,omitempty"`
	Columns []Column   `json:"columns"`
	Rows    [][]string `json:"rows"`
}
