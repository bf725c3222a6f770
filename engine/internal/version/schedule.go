package version

import (
	"cmp"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Choice is the user's choice of rules, as the flags --on, --with and --known give it.
type Choice struct {
	On    string
	With  []string
	Known string
}

// selection is a Choice that has been read.
type selection struct {
	dates
	onRuleset *rulebook.Ruleset
	onDate    *period.Instant
	with      []*rulebook.Ruleset
	known     *period.Date
}

// Schedule returns the version for every moment under a choice.
func (r *Resolver) Schedule(choice Choice) (*Schedule, error) {
	chosen, err := r.read(choice)
	if err != nil {
		return nil, err
	}
	schedule := &Schedule{asAt: chosen.onDate, resolver: r}
	var base, timed, top []step
	if chosen.onRuleset != nil {
		base, schedule.asAt = r.upTo(chosen.onRuleset)
		base = slices.DeleteFunc(base, func(s step) bool { return !chosen.keeps(s.ruleset) })
	} else {
		for _, ruleset := range r.Book.Rulesets {
			if !ruleset.Draft() && chosen.keeps(ruleset) {
				timed = append(timed, chosen.steps(ruleset)...)
			}
		}
	}
	for i, ruleset := range chosen.with {
		if _, dated := chosen.supposed[ruleset]; !dated {
			top = append(top, whole(ruleset))
			continue
		}
		for _, s := range chosen.steps(ruleset) {
			s.asked = i + 1
			timed = append(timed, s)
		}
	}
	timed = order(timed)
	if chosen.onDate != nil {
		started := countUntil(timed, *chosen.onDate)
		if started == 0 && len(top) == 0 {
			return nil, r.noRules(choice, timed)
		}
		base, timed = timed[:started], nil
	}
	if err := append(ties(base), ties(timed)...).Err(); err != nil {
		return nil, err
	}
	schedule.Stretches = []Stretch{{Beginning, r.version(slices.Concat(base, top))}}
	for n := 0; n < len(timed); {
		from := timed[n].at
		n = countUntil(timed, from)
		schedule.Stretches = append(schedule.Stretches, Stretch{from, r.version(slices.Concat(base, timed[:n], top))})
	}
	schedule.Today = schedule.At(period.Instant(r.Now().Unix()))
	return schedule, nil
}

// Version returns the one version that a choice names, which is today's unless it says otherwise.
func (r *Resolver) Version(choice Choice) (*Version, error) {
	schedule, err := r.Schedule(choice)
	if err != nil {
		return nil, err
	}
	return schedule.Stretches[schedule.Today].Version, nil
}

func countUntil(steps []step, at period.Instant) int {
	if later := slices.IndexFunc(steps, func(s step) bool { return s.at > at }); later >= 0 {
		return later
	}
	return len(steps)
}

func (r *Resolver) noRules(choice Choice, later []step) error {
	fault := diag.Errorf(diag.Pos{}, "no rules are in force on %s", choice.On)
	switch {
	case len(later) > 0:
		return fault.WithHint("the first commence on %s", r.Book.FormatMoment(later[0].at))
	case choice.Known != "":
		return fault.WithHint("none had been gazetted by %s", choice.Known)
	}
	return fault.WithHint("name a draft with --on or --with")
}

// upTo returns a ruleset and all before it, each whole, and the date as at which they stand, if they have one.
func (r *Resolver) upTo(ruleset *rulebook.Ruleset) ([]step, *period.Instant) {
	headings := r.headings()
	if i := slices.IndexFunc(headings, func(s step) bool { return s.ruleset == ruleset }); i >= 0 {
		own := headings[i]
		var before []step
		for j, s := range headings {
			if tied(s, own) && s.ruleset.ID == ruleset.Amends || !tied(s, own) && j < i {
				before = append(before, s)
			}
		}
		return append(before, own), &own.at
	}
	var asAt *period.Instant
	if follows := r.Book.Ruleset(ruleset.Follows()); follows != nil {
		headings, asAt = r.upTo(follows)
	} else if len(headings) > 0 {
		last := headings[len(headings)-1].at
		asAt = &last
	}
	own := whole(ruleset)
	own.asked = len(headings) + 1
	return append(headings, own), asAt
}

// keeps reports whether a ruleset applies in its own place: it was known, and the user has not put it elsewhere.
func (s *selection) keeps(ruleset *rulebook.Ruleset) bool {
	return !slices.Contains(s.with, ruleset) && (ruleset.Draft() || s.knows(ruleset))
}

func knownFrom(ruleset *rulebook.Ruleset) *period.Date { return cmp.Or(ruleset.Gazetted, ruleset.Made) }

func (s *selection) knows(ruleset *rulebook.Ruleset) bool {
	from := knownFrom(ruleset)
	return s.known == nil || from == nil || *from <= *s.known
}

func (r *Resolver) read(choice Choice) (*selection, error) {
	chosen := &selection{dates: dates{r.Book, map[*rulebook.Ruleset]period.Instant{}}}
	var faults diag.List
	moment := func(text string) period.Instant {
		at, err := r.Book.ParseMoment(text)
		if err != nil {
			faults.Addf(diag.Pos{}, "%v", err)
		}
		return at
	}
	if date, ok := period.ParseDate(choice.Known); ok {
		chosen.known = &date
	} else if choice.Known != "" {
		faults.Addf(diag.Pos{}, "--known needs a date such as 2021-07-01, and not %q", choice.Known)
	}
	switch chosen.onRuleset = r.Book.Ruleset(choice.On); {
	case chosen.onRuleset != nil:
		if !chosen.onRuleset.Draft() && !chosen.knows(chosen.onRuleset) {
			faults.Addf(diag.Pos{}, "%s had not been gazetted by %s", choice.On, choice.Known).WithHint("leave out --known, or give a later date")
		}
	case rulebook.LooksLikeDate(choice.On):
		chosen.onDate = new(moment(choice.On))
	case choice.On != "":
		faults = append(faults, r.unknown("%q is neither a date such as 2021-07-01 nor a ruleset", choice.On))
	}
	for _, text := range choice.With {
		id, date := SplitDate(text)
		switch ruleset := r.Book.Ruleset(id); {
		case ruleset == nil:
			faults = append(faults, r.unknown("there is no ruleset %q", id))
		case slices.Contains(chosen.with, ruleset):
			faults.Addf(diag.Pos{}, "--with names %s twice", ruleset.ID)
		default:
			if chosen.with = append(chosen.with, ruleset); id != text {
				chosen.supposed[ruleset] = moment(date)
			}
		}
	}
	return chosen, faults.Err()
}

// SplitDate splits ID@DATE. An @ in the name of a folder is left alone.
func SplitDate(text string) (id, date string) {
	i := strings.LastIndex(text, "@")
	if i < 0 || (strings.ContainsAny(text[i:], `/\`) && !rulebook.LooksLikeDate(text[i+1:])) {
		return text, ""
	}
	return text[:i], text[i+1:]
}

func (r *Resolver) unknown(format, id string) *diag.Error {
	return diag.Errorf(diag.Pos{}, format, id).WithHint("`inforce versions` lists the rulesets").Suggest(id, r.Book.IDs())
}
