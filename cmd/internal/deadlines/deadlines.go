// Package deadlines sets out a timeline as a table and as calendar entries, for the command line and the workbench alike.
package deadlines

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// Report returns the deadlines of a rulebook with that title, folded if the format is for a terminal.
func Report(title string, timeline *engine.Timeline, format report.Format) *report.Report {
	result := &report.Report{JSON: timeline, Notices: timeline.Notices}
	columns := report.TextColumns("Due", "Who", "Clause", "For", "What", "Term", "Ruleset")
	deadlines := timeline.Deadlines
	if format == report.Readable {
		columns, deadlines = columns[:5], foldFrequent(deadlines)
	}
	var rows [][]string
	for _, due := range deadlines {
		what, members := cmp.Or(due.What, due.Term), strings.Join(due.Members, ", ")
		rows = append(rows, []string{due.Due, due.Who, due.Clause, members, what, due.Term, due.Ruleset}[:len(columns)])
		if members != "" {
			what += " (" + members + ")"
		}
		result.Events = append(result.Events, report.Event{Key: strings.Join([]string{title, due.Term, members}, "\n"), At: due.At, AllDay: due.AllDay,
			Summary:     strings.TrimPrefix(due.Who+": "+what, ": "),
			Description: fmt.Sprintf("%s, clause %s (%s)\n%s", title, due.Clause, due.Ruleset, due.Term)})
	}
	result.Tables = []report.Table{{Columns: columns, Rows: slices.Values(rows)}}
	if len(timeline.Undated) > 0 {
		note := []string{"these may fall due too, but have no date; give what they need with --data or --set"}
		for _, duty := range timeline.Undated {
			var causes []string
			if len(duty.Needs) > 0 {
				causes = append(causes, "needs "+strings.Join(duty.Needs, ", "))
			}
			if duty.Reason != "" {
				causes = append(causes, duty.Reason)
			}
			note = append(note, report.Printable(fmt.Sprintf("%s (clause %s): %s", duty.Term, duty.Clause, strings.Join(causes, "; "))))
		}
		result.Notices = append(slices.Clip(result.Notices), strings.Join(note, "\n  "))
	}
	return result
}

// foldFrequent keeps only the first of a duty that falls due many times in a day, so that it does not bury the rest.
func foldFrequent(deadlines []engine.Deadline) []engine.Deadline {
	const many = 12
	key := func(due engine.Deadline) string { return due.At.Format(time.DateOnly) + due.Term }
	counts := map[string]int{}
	for _, due := range deadlines {
		counts[key(due)]++
	}
	var kept []engine.Deadline
	for _, due := range deadlines {
		switch count := counts[key(due)]; {
		case count == 0:
			continue
		case count > many:
			due.What = fmt.Sprintf("%s (and %d more that day, which --format csv lists)", cmp.Or(due.What, due.Term), count-1)
			delete(counts, key(due))
		}
		kept = append(kept, due)
	}
	return kept
}
