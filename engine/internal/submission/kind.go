package submission

import (
	"errors"
	"iter"
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/check"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// Stated yields each check that any ruleset puts on a kind, with the entry that states it.
func Stated(book *rulebook.Rulebook, kind *rulebook.Submission) iter.Seq2[*rulebook.Clause, *rulebook.Check] {
	return func(yield func(*rulebook.Clause, *rulebook.Check) bool) {
		for _, ruleset := range book.Rulesets {
			for _, clause := range ruleset.Clauses {
				for _, c := range clause.Checks {
					if c.Submission == kind.Name && !yield(clause, c) {
						return
					}
				}
			}
		}
	}
}

// Sample returns the content of a kind's sample.
func Sample(book *rulebook.Rulebook, kind *rulebook.Submission) ([]byte, error) {
	if kind.Sample == "" {
		return nil, diag.Errorf(kind.Pos, "the rulebook has no sample of a %s", kind.Title)
	}
	content, err := yamlfile.ReadBytes(book.Files, kind.Sample)
	if err != nil {
		return nil, diag.Errorf(kind.Pos, "the sample %s: %v", kind.Sample, err)
	}
	return content, nil
}

// Faults returns what is wrong with the kinds that a rulebook declares, and with the form of their samples.
func Faults(book *rulebook.Rulebook) diag.List {
	var faults diag.List
	declared := Declarations(book)
	for _, kind := range book.Submissions {
		kind.Fields.Walk(func(field *rulebook.Field, around []*rulebook.Dimension) {
			terms := declared[field.Term]
			if field.Term != "" && terms == nil {
				faults.Addf(field.Pos, "no version of the rules has a term, a period or an entity called %s", field.Term).
					Suggest(field.Term, slices.Concat(slices.Sorted(maps.Keys(declared)), slices.Sorted(maps.Keys(book.Dimensions))))
			} else if terms != nil && !slices.ContainsFunc(terms, func(term *rulebook.Term) bool { return namesEntities(around, term) }) {
				faults.Addf(field.Pos, "the fields beside and around %s do not name every entity of %s", field.Key, terms[0].Head())
			}
		})
		if kind.Sample == "" {
			continue
		}
		content, err := Sample(book, kind)
		if err == nil {
			_, err = Read(book, book.Shown(kind.Sample), content, kind.Name)
		}
		if list, isList := errors.AsType[diag.List](err); isList {
			faults = append(faults, list...)
		} else if one, isOne := errors.AsType[*diag.Error](err); isOne {
			faults = append(faults, one)
		}
	}
	for _, fault := range faults {
		fault.Code = "check"
	}
	return faults
}

// namesEntities reports whether the dimensions settle all of a term's indices but its periods, throughout which a value may hold.
func namesEntities(around []*rulebook.Dimension, term *rulebook.Term) bool {
	return check.Covers(around, slices.DeleteFunc(slices.Clone(term.Dimensions), func(index *rulebook.Dimension) bool { return index.Period != nil }))
}
