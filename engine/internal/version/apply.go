package version

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// apply makes the changes of one step together, so that a ruleset can shift or swap the numbers of clauses.
func apply(clauses map[string]*Clause, entries []*rulebook.Clause) {
	changed := make(map[string]*Clause, len(entries))
	moved := map[string]bool{}
	for _, entry := range entries {
		moved[entry.Renumbers] = true
		switch before := clauses[entry.Before()]; entry.Action {
		case rulebook.State:
			changed[entry.Number] = &Clause{Clause: entry, Confirmed: entry.Ruleset, Entries: []*rulebook.Clause{entry}}
		case rulebook.Edit:
			changed[entry.Number] = edit(before, entry)
		}
	}
	for _, entry := range entries {
		if after := changed[entry.Number]; after != nil {
			after.Origin = entry
			movedAway := entry.Renumbers == "" && moved[entry.Number]
			if before := clauses[entry.Before()]; before != nil && !movedAway {
				after.Origin, after.Displaced = before.Origin, before.Ruleset
			}
		}
	}
	for _, entry := range entries {
		if entry.Action == rulebook.Repeal || entry.Renumbers != "" {
			delete(clauses, entry.Before())
		}
	}
	for _, entry := range entries {
		if before := clauses[entry.Number]; entry.Action == rulebook.Confirm && before != nil {
			confirmed := *before
			confirmed.Confirmed, confirmed.Entries = entry.Ruleset, append(slices.Clip(before.Entries), entry)
			changed[entry.Number] = &confirmed
		}
	}
	maps.Copy(clauses, changed)
}

func edit(before *Clause, entry *rulebook.Clause) *Clause {
	after := &Clause{Clause: entry, Confirmed: entry.Ruleset, Entries: []*rulebook.Clause{entry}}
	if before == nil {
		after.Faults.Addf(entry.Pos, "%s edits clause %s, which is not in the rules that it is applied to", entry.Ruleset.ID, entry.Before()).
			WithCode("edit-misfit").WithHint("state the clause whole, or apply the ruleset on top of one that has it")
		return after
	}
	merged := *before.Clause
	after.Clause, after.Entries, after.Faults = &merged, append(slices.Clip(before.Entries), entry), slices.Clone(before.Faults)
	merged.Number, merged.Ruleset, merged.Pos = entry.Number, entry.Ruleset, entry.Pos
	merged.Commences, merged.Renumbers, merged.Note = entry.Commences, entry.Renumbers, entry.Note
	merged.Readings, merged.Accepts = slices.Concat(merged.Readings, entry.Readings), slices.Concat(merged.Accepts, entry.Accepts)
	for _, key := range entry.Given {
		switch key {
		case "title":
			merged.Title = entry.Title
		case "text":
			merged.Text, merged.TextSource = entry.Text, entry.TextSource
		case "source":
			merged.Source = entry.Source
		case "defines":
			merged.Phrases = entry.Phrases
		case "held":
			merged.Held = entry.Held
		}
	}
	for _, change := range entry.Words {
		var count int
		if merged.Text, count = ReplaceWords(merged.Text, change.From, change.To); count != 1 {
			after.Faults = append(after.Faults, misfitWords(change, count, before))
		}
	}
	gone := slices.Clone(entry.Removes)
	for _, name := range gone {
		if !before.Defines(name) {
			after.Faults.Addf(entry.Pos, "%s removes %s, which clause %s does not have as %s left it", entry.Ruleset.ID, name, before.Number, before.Ruleset.ID).
				WithCode("edit-misfit")
		}
	}
	for _, term := range entry.Terms {
		if term.Was != "" {
			gone = append(gone, term.Was)
		}
	}
	merged.Terms = overlay(merged.Terms, entry.Terms, gone, func(t *rulebook.Term) string { return t.Name })
	merged.Functions = overlay(merged.Functions, entry.Functions, gone, func(f *rulebook.Function) string { return f.Name })
	merged.Checks = overlay(merged.Checks, entry.Checks, gone, func(c *rulebook.Check) string { return c.Name })
	merged.Statements = overlay(merged.Statements, entry.Statements, gone, func(s *rulebook.Statement) string { return s.Name })
	return after
}

func misfitWords(change rulebook.WordChange, count int, before *Clause) *diag.Error {
	if count == 0 {
		return diag.Errorf(change.Pos, "the words %q are not in clause %s as %s left it", change.From, before.Number, before.Ruleset.ID).
			WithCode("edit-misfit").WithHint("copy them from `inforce show %s --on %s`", before.Number, before.Ruleset.ID)
	}
	return diag.Errorf(change.Pos, "the words %q occur %d times in clause %s", change.From, count, before.Number).
		WithCode("edit-misfit").WithHint("add the words around them, so that they occur once")
}

// ReplaceWords replaces from if it occurs exactly once in text, and returns how often it occurs. Words that are not found
// as they are written may still be found across a line break.
func ReplaceWords(text, from, to string) (string, int) {
	if count := strings.Count(text, from); count == 1 {
		return strings.Replace(text, from, to, 1), 1
	} else if count > 1 || strings.TrimSpace(from) == "" {
		return text, count
	}
	pattern, err := regexp.Compile(strings.Join(strings.Fields(regexp.QuoteMeta(from)), `\s+`))
	if err != nil {
		return text, 0
	}
	found := pattern.FindAllStringIndex(text, -1)
	if len(found) != 1 {
		return text, len(found)
	}
	return text[:found[0][0]] + strings.TrimSpace(to) + text[found[0][1]:], 1
}

// overlay returns old less what is gone, with each of given in the place of its namesake or else at the end.
func overlay[T any](old, given []T, gone []string, name func(T) string) []T {
	result := slices.DeleteFunc(slices.Clone(old), func(item T) bool { return slices.Contains(gone, name(item)) })
	for _, item := range given {
		if i := slices.IndexFunc(result, func(other T) bool { return name(other) == name(item) }); i >= 0 {
			result[i] = item
		} else {
			result = append(result, item)
		}
	}
	return result
}
