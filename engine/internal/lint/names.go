package lint

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/diff"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// similarNames finds a new input that is one letter from another term. The checker cannot: the slip is declared, so it runs.
func (s *subject) similarNames() {
	terms := s.program.Terms()
	near := map[string][]*formula.Term{}
	for _, term := range terms {
		for _, key := range spellings(term.Name) {
			near[key] = append(near[key], term)
		}
	}
	for _, input := range terms {
		if input.Declared.Kind != rulebook.Input || input.Declared.Clause.Ruleset != s.ruleset {
			continue
		}
		var candidates []*formula.Term
		for _, key := range spellings(input.Name) {
			candidates = append(candidates, near[key]...)
		}
		for _, other := range candidates {
			later := other.Declared.Kind == rulebook.Input && other.Declared.Clause.Ruleset == s.ruleset && version.CompareNumbers(other.Clause.Number, input.Clause.Number) > 0
			if other != input && !later && alike(input, other) && !input.Clause.Defines(other.Name) && !other.Clause.Defines(input.Name) {
				s.warn(input.Clause.Clause, input.Declared.Pos, similarName, input.Name, "the input %s is spelt almost as %s of clause %s is", input.Name, other.Name, other.Clause.Number).
					WithHint("if they are one thing, write %s", other.Name)
			}
		}
	}
}

func plain(name string) string { return strings.ToLower(strings.ReplaceAll(name, "_", "")) }

// spellings returns a name whole and without each letter in turn. Names that are one letter apart share one of these.
func spellings(name string) []string {
	name = plain(name)
	keys := []string{name}
	for i := range len(name) {
		keys = append(keys, name[:i]+name[i+1:])
	}
	return keys
}

// alike leaves out the names that differ on purpose: in a digit, or in a capital of an abbreviation.
func alike(a, b *formula.Term) bool {
	if a.Type != b.Type {
		return false
	} else if plain(a.Name) == plain(b.Name) {
		return true
	}
	x, y := []rune(a.Name), []rune(b.Name)
	if len(x) < 5 || len(y) < 5 {
		return false
	}
	for len(x) > 0 && len(y) > 0 && x[0] == y[0] {
		x, y = x[1:], y[1:]
	}
	for len(x) > 0 && len(y) > 0 && x[len(x)-1] == y[len(y)-1] {
		x, y = x[:len(x)-1], y[:len(y)-1]
	}
	return diag.Swapped(a.Name, b.Name) || (len(x) <= 1 && len(y) <= 1 && !slices.ContainsFunc(slices.Concat(x, y), func(r rune) bool { return !unicode.IsLower(r) }))
}

func namesUsed(v *version.Version) map[string]bool {
	used := map[string]bool{}
	for _, clause := range v.Clauses {
		for _, source := range clause.Sources() {
			for _, word := range source.Words() {
				used[word] = true
			}
		}
	}
	return used
}

// unusedTerms finds inputs and functions that no formula reads, and figures that the ruleset has cut off from all that
// read them. Any other formula may be a result in its own right.
func (s *subject) unusedTerms() {
	used, usedBefore := namesUsed(s.after), namesUsed(s.before)
	for _, clause := range s.after.Clauses {
		for _, term := range clause.Terms {
			_, fixed := diff.Figure(term.Is)
			onlyDeclares := !slices.ContainsFunc(clause.Terms, func(t *rulebook.Term) bool { return t.Kind != rulebook.Input })
			switch governing := s.program.Lookup(term.Name); {
			case used[term.Name] || governing.Declared != term:
			case term.Kind == rulebook.Input && (!onlyDeclares || !s.book.Partial):
				s.warn(clause.Clause, term.Pos, unusedTerm, term.Name, "no formula or check uses the input %s", term.Name).WithHint("use it, or remove it")
			case fixed && usedBefore[term.Name]:
				s.warn(clause.Clause, term.Pos, unusedTerm, term.Name, "nothing uses %s once %s applies", term.Name, s.ruleset.ID).
					WithHint("use it in the new formula, or remove it")
			}
		}
		for _, function := range clause.Functions {
			if !used[function.Name] {
				s.warn(clause.Clause, function.Pos, unusedTerm, function.Name, "no formula uses the function %s", function.Name).WithHint("use it, or remove it")
			}
		}
	}
}

// capitalised is a run of words that each start with a capital, and what stands before it.
var capitalised = pattern(`(^|[.?!:]\s+|\n\s*|\(\w+\)\s+)?(\p{Lu}[\pL\d_-]*(?: \p{Lu}[\pL\d_-]*)*)`)

const everydayCapitals = `January February March April May June July August September October November December Monday Tuesday Wednesday
	Thursday Friday Saturday Sunday Appendix Appendices Chapter Schedule Part Table Step Act Rules Regulations Glossary`

// glossary finds phrases in capitals that nothing defines. It is silent until the rulebook defines a phrase.
func (s *subject) glossary() {
	phrases := slices.Collect(maps.Keys(s.book.Glossary))
	for _, clause := range s.after.Clauses {
		phrases = append(phrases, clause.Phrases...)
	}
	if len(phrases) == 0 {
		return
	}
	known := map[string]bool{}
	for _, phrase := range slices.Concat(phrases, strings.Fields(everydayCapitals), s.program.Names(),
		slices.Collect(maps.Keys(s.book.Dimensions)), slices.Collect(maps.Keys(s.book.Calendars))) {
		known[singular(phrase)] = true
	}
	var mixed []string // phrases that the pattern would split, such as Port of Entry
	openers := map[string]bool{}
	for _, phrase := range phrases {
		words := strings.Fields(phrase)
		if slices.ContainsFunc(words, func(word string) bool { return word == strings.ToLower(word) }) {
			mixed = append(mixed, phrase, "x")
		}
		openers[strings.Join(words[:max(0, len(words)-1)], " ")] = true
	}
	withoutMixed := strings.NewReplacer(mixed...)
	for _, clause := range s.after.Clauses {
		text := withoutMixed.Replace(clause.Text)
		for _, match := range capitalised().FindAllStringSubmatchIndex(text, -1) {
			phrase, rest := text[match[4]:match[5]], text[match[5]:]
			if openers[phrase] && (strings.HasPrefix(rest, ",") || strings.HasPrefix(rest, " and ") || strings.HasPrefix(rest, " or ")) {
				continue // Landing and Loading Fees
			}
			words := strings.Fields(phrase)
			if opensSentence := match[2] >= 0; opensSentence && !covered(words, known) {
				words = words[1:]
			}
			if phrase = strings.Join(words, " "); !covered(words, known) {
				s.warn(clause.Clause, placeOf(clause, words[0]), notInGlossary, phrase, "clause %s uses %q, which the glossary lacks", clause.Number, phrase).
					WithHint("add it to the glossary or to a clause's defines, or write it without capitals").Suggest(phrase, phrases)
			}
		}
	}
}

// covered reports whether words are known phrases, one after another. A symbol, such as MWh or FKR_Share, needs no entry.
func covered(words []string, known map[string]bool) bool {
	for n := len(words); n > 0; n-- {
		symbol := n == 1 && isSymbol(words[0])
		if (symbol || known[singular(strings.Join(words[:n], " "))]) && covered(words[n:], known) {
			return true
		}
	}
	return len(words) == 0
}

func isSymbol(word string) bool {
	rest := []rune(strings.Split(word, "-")[0])[1:]
	return len(rest) == 0 || slices.ContainsFunc(rest, func(r rune) bool { return !unicode.IsLower(r) })
}

// singular is the same for a phrase, its plural, and the name that runs its words together.
func singular(phrase string) string {
	phrase = strings.ToLower(strings.NewReplacer(" ", "", "-", "", "_", "").Replace(phrase))
	if stem, plural := strings.CutSuffix(phrase, "ies"); plural {
		return stem + "y"
	}
	return strings.TrimRight(phrase, "es")
}
