package engine

// View says which of a term's cells a table takes, and how it adds them up. The zero View lists every cell.
type View struct {
	// By names the table's indices, and all others are added up. Each is an index of the term, a longer period, a term
	// that classifies its cells (such as a vessel's Owner), or one of the By constants.
	By []string `json:"by,omitempty"`
	// Where keeps the cells that have, for every name, one of its members. The names are as for By, less the constants.
	Where map[string][]string `json:"where,omitempty"`
	// Changed keeps only the rows in which some cell changes. It is for [Rulebook.Impact].
	Changed bool `json:"changed,omitempty"`
	// Measure is how a row's cells are combined. The default is [Sum].
	Measure Measure `json:"measure,omitempty"`
}

// The words that [View.By] takes beside the rulebook's own names, which outrank them.
const (
	ByClause = "clause" // the part of the change that is due to each amended clause; for [Rulebook.Impact]
	ByMember = "member" // each of the term's entities
	ByTime   = "time"   // the shortest period that gives a readable number of rows, if the term has any
	ByTotal  = "total"  // nothing, so that it alone gives one row
)

// Measure is a way to combine cells.
type Measure string

// The measures.
const (
	// Sum refuses a term whose unit shows that it is not an amount, such as a price or a share.
	Sum Measure = "sum"
	// Mean weighs every cell alike.
	Mean Measure = "mean"
	// Fitting is Sum for an amount and Mean for any other number. A term of another type has its cells listed.
	Fitting Measure = "fitting"
)

// Sweep is a range of values for one term, with both ends included. Each is a decimal.
type Sweep struct {
	Term string `json:"term"`
	From string `json:"from"`
	To   string `json:"to"`
	Step string `json:"step"`
}

// Summary describes all of the cells that a table takes.
type Summary struct {
	// Measure is Sum or Mean if the table's rows combine cells, and otherwise empty.
	Measure Measure `json:"measure,omitempty"`
	// Net has the Sum or Mean of all the cells, for each of the table's Values. It is empty if they cannot be combined.
	Net []string `json:"net,omitempty"`
	// Cells counts those with a value on either side. The other counts are for [Rulebook.Impact], and are among them.
	Cells      int64 `json:"cells"`
	Changed    int64 `json:"changed"`
	OnlyBefore int64 `json:"onlyBefore"`
	OnlyAfter  int64 `json:"onlyAfter"`
	// Method says in sentences how the figures were combined, attributed or swept. Show it with them.
	Method []string `json:"method,omitempty"`
}
