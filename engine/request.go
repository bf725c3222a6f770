package engine

// Choice says which rules apply. The zero Choice calculates each period under the rules in force when it starts.
type Choice struct {
	// On fixes one version for all periods: a date, a date-time or a ruleset's ID.
	On string `json:"on,omitempty"`
	// With lists more rulesets to apply, each as ID or as ID@DATE.
	With []string `json:"with,omitempty"`
	// Known leaves out what was gazetted after this date.
	Known string `json:"known,omitempty"`
}

// Data is what a run is given.
type Data struct {
	// Paths names files and folders to read.
	Paths []string
	// Files holds files that are already in memory.
	Files []File
	// Sample adds the rulebook's own sample data.
	Sample bool
	// Set replaces a term everywhere, by name.
	Set map[string]string
	// Fill supplies every cell of a term that the data lacks, by name.
	Fill map[string]string
}

// File is a file in memory. Its Name is used in messages, and is never opened.
type File struct {
	Name    string
	Content []byte
}

// Request describes a run.
type Request struct {
	Rules Choice
	Data  Data
	// From and To are the first and last day of the results. Each defaults to the data's own.
	From, To string
	// Views asks [Rulebook.Calc] and [Rulebook.Impact] for a table of each term in each view. With none, they list every cell.
	Views []View
	// Sweep has them repeat the run for each of a range of values, which is then the first index of every table.
	Sweep *Sweep
	// Strict refuses a run that leans on rules that the rulebook does not hold.
	Strict bool
	// MaxCells limits the calculated cells that the run holds in memory, at up to 17 bytes each. The default is 200 million.
	// It also lowers the limit on the cells of data, which are counted apart.
	MaxCells int64
	// ShardCells is about how many cells a run reads and calculates at a time. A longer one goes shard by shard, with the
	// same result, and keeps the rest in a temporary file. The default is 24 million, or no shards if only MaxCells is set.
	ShardCells int64
	// Queue, if set, has the shards calculated elsewhere.
	Queue Queue
	// Progress, if set, is told how much of each stage is done. Calls do not overlap.
	Progress func(stage string, done, total int64)
}
