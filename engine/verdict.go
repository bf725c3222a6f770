package engine

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/check"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/submission"
)

func (r *Rulebook) newValidation(document *submission.Document, result *submission.Result) *Validation {
	kind := document.Kind
	v := &Validation{File: document.Name, Kind: kind.Name, Title: kind.Title, Breaches: []Breach{}, Undecided: []UndecidedCheck{}}
	groups := map[[2]string]int{} // the place in v.Undecided, from 1, of each check and cause
	for _, finding := range result.Findings {
		switch finding.Status {
		case check.Breaks:
			v.Breaches = append(v.Breaches, newBreach(finding))
			v.Checked++
		case check.Passes:
			v.Checked++
		case check.Undecided:
			undecided, cause := newUndecided(kind, finding)
			key := [2]string{finding.Check.Name, cause}
			if groups[key] == 0 {
				v.Undecided = append(v.Undecided, undecided)
				groups[key] = len(v.Undecided)
			}
			v.Undecided[groups[key]-1].Count++
		case check.NotRun:
		}
	}
	slices.SortStableFunc(v.Breaches, func(a, b Breach) int { return diag.ComparePos(diag.Pos(a.Place), diag.Pos(b.Place)) })
	whole := UndecidedCheck{Place: Place{File: document.Name}, Count: 1}
	for _, unchecked := range result.Unchecked {
		whole.Reason, whole.Hint = fmt.Sprintf("there are no checks on a %s in %s", kind.Title, unchecked.Label), r.whereChecked(kind)
		v.Undecided = append(v.Undecided, whole)
	}
	if v.Checked == 0 && len(v.Undecided) == 0 {
		whole.Reason, whole.Hint = "no check applies to anything that the submission gives", "`inforce submissions "+kind.Name+"` lists the checks"
		v.Undecided = append(v.Undecided, whole)
	}
	switch {
	case len(v.Breaches) > 0:
		v.Verdict = VerdictInvalid
	case len(v.Undecided) > 0:
		v.Verdict = VerdictUndecided
	default:
		v.Verdict = VerdictValid
	}
	return v
}

// whereChecked hints at the first ruleset that has checks on a kind.
func (r *Rulebook) whereChecked(kind *rulebook.Submission) string {
	if rulesets := r.checkedBy(kind); len(rulesets) > 0 {
		return fmt.Sprintf("%s has some, so try --on %[1]s", rulesets[0])
	}
	return ""
}

func newBreach(finding submission.Finding) Breach {
	c := finding.Check
	breach := Breach{Place: Place(finding.Pos), Clause: c.Clause.Number, Ruleset: c.Clause.Ruleset.ID, Check: c.Name, Indices: []string{},
		Members: finding.Members, Message: cmp.Or(c.Says, "This must hold: "+strings.Join(strings.Fields(c.Must.Text), " ")),
		Value: (*Quantity)(finding.Value), Limit: (*Quantity)(finding.Limit)}
	for _, dimension := range c.Dimensions {
		breach.Indices = append(breach.Indices, dimension.Name)
	}
	return breach
}

// newUndecided also returns what the findings with the same cause have in common.
func newUndecided(kind *rulebook.Submission, finding submission.Finding) (undecided UndecidedCheck, cause string) {
	undecided = UndecidedCheck{Place: Place(finding.Pos), Clause: finding.Check.Clause.Number, Check: finding.Check.Name, Reason: finding.Cause.Error()}
	if fault, is := errors.AsType[*diag.Error](finding.Cause); is {
		undecided.Reason, undecided.Hint = (&diag.Error{Pos: fault.Pos, Message: fault.Message}).Error(), fault.Hint
	}
	if valueless, is := errors.AsType[*check.NoValueError](finding.Cause); is {
		return undecided, valueless.Term
	} else if errors.As(finding.Cause, new(*check.NoMembersError)) {
		undecided.Hint = "give them with --data"
		return undecided, undecided.Reason
	}
	fault := reference.FaultOf(finding.Cause)
	if fault == nil {
		return undecided, undecided.Reason
	}
	if fault.Kind == reference.Missing {
		undecided.Needs = fault.Cell.Term.Name
		kind.Fields.Walk(func(field *rulebook.Field, _ []*rulebook.Dimension) {
			if field.Term == undecided.Needs {
				undecided.Hint = "give it in the submission; in YAML and JSON its key is " + field.Key
			}
		})
	}
	return undecided, fault.Cell.Term.Name
}

// compareValidations marks what a draft does to each breach. A check is the same if it has the same name and members.
func compareValidations(before, after *Validation, old, now *submission.Result) {
	identity := func(name string, members []string) string { return name + "\x00" + strings.Join(members, "\x00") }
	statuses := func(result *submission.Result) map[string]check.Status {
		found := map[string]check.Status{}
		for _, finding := range result.Findings {
			found[identity(finding.Check.Name, finding.Members)] = finding.Status
		}
		return found
	}
	was, is := statuses(old), statuses(now)
	changes := map[check.Status]string{check.Breaks: "kept", check.Undecided: "unknown"}
	for i, breach := range after.Breaches {
		after.Breaches[i].Change = cmp.Or(changes[was[identity(breach.Check, breach.Members)]], "added")
	}
	for _, breach := range before.Breaches {
		if status := is[identity(breach.Check, breach.Members)]; status != check.Breaks && status != check.Undecided {
			breach.Change = "removed"
			after.Removed = append(after.Removed, breach)
		}
	}
	if after.Before = before.Verdict; len(before.Undecided) > 0 && len(old.Unchecked) == 0 {
		first := before.Undecided[0]
		after.Notices = append(after.Notices, fmt.Sprintf("the draft may remove more breaches than are listed, since %s cannot be decided without it: %s",
			diag.Counted(len(before.Undecided), "check"), first.Reason))
	}
}
