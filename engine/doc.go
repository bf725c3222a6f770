// Package engine calculates under the rules in force on any date, and explains, compares and checks those rules.
//
// [Open] or [Load] a [Rulebook]; the Wholesale Electricity Market's is in package rulesets/wem. A [Choice] picks its
// rules, and a [Request] adds data. Then [Rulebook.Calc] gives figures, [Rulebook.Explain] traces one to its clauses and
// its rows of data, [Rulebook.Impact] shows what a draft would do to them, and [Rulebook.Diff] what it says.
//
// Numbers come and go as decimal text, and are exact. A call gives a whole result or an error, never part of one. Faults
// of the rules or the data come together in an [*Error].
package engine
