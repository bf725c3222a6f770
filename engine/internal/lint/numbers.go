package lint

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// figure is a number or a time of day in a clause's text, with each way in which a formula may write it.
type figure struct {
	written string
	values  []string
}

func (f figure) in(values []string) bool {
	return slices.ContainsFunc(f.values, func(value string) bool { return slices.Contains(values, value) })
}

// numbers finds a figure that the ruleset changes in a clause's text and not in its formulas, or the other way about.
func (s *subject) numbers() {
	for _, entry := range s.ruleset.Clauses {
		before, after := s.before.Clause(entry.Before()), s.after.Clause(entry.Number)
		if before == nil || after == nil || entry.Action == rulebook.Confirm {
			continue
		}
		oldText, newText := textFigures(before.Text), textFigures(after.Text)
		oldValues, newValues := formulaFigures(before.Clause), formulaFigures(after.Clause)
		unmatched := slices.IndexFunc(newText, func(f figure) bool { return !f.in(valuesOf(oldText)) && !f.in(newValues) })
		unstated := slices.IndexFunc(newValues, func(v string) bool { return !slices.Contains(oldValues, v) && !slices.Contains(valuesOf(newText), v) })
		for _, old := range oldText {
			switch inText, inFormula := old.in(valuesOf(newText)), old.in(newValues); {
			case !old.in(oldValues):
			case !inText && inFormula && unmatched >= 0:
				now := newText[unmatched].written
				s.warn(entry, entry.Pos, formulaLags, old.written, "the text of clause %s now says %s in place of %s, but its formula still has the old figure", after.Number, now, old.written).
					WithHint("change the formula to match")
			case inText && !inFormula && unstated >= 0:
				s.warn(entry, entry.Pos, textLags, old.written, "the formula of clause %s now has %s, but its text still says %s", after.Number, newValues[unstated], old.written).
					WithHint("change the text to match")
			}
		}
	}
}

func valuesOf(figures []figure) []string {
	var values []string
	for _, f := range figures {
		values = append(values, f.values...)
	}
	return values
}

func formulaFigures(clause *rulebook.Clause) []string {
	var values []string
	for _, source := range clause.Sources() {
		for _, word := range source.Words() {
			if value, err := number.Parse(strings.ReplaceAll(word, "_", "")); err == nil {
				values = append(values, value.String())
			} else if seconds, ok := period.ParseTimeOfDay(strings.Trim(word, `"'`)); ok {
				values = append(values, clockTime(int(seconds/60)))
			}
		}
	}
	return values
}

func clockTime(minutes int) string { return fmt.Sprintf("%02d:%02d", minutes/60, minutes%60) }

var (
	smallNumbers = strings.Fields("zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen")
	ordinals     = strings.Fields("zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth")
	tens         = strings.Fields("twenty thirty forty fifty sixty seventy eighty ninety")
	inWords      = `(?:(?:` + strings.Join(tens, "|") + `)(?:[- ](?:` + strings.Join(smallNumbers[1:10], "|") + `))?|` + strings.Join(slices.Concat(smallNumbers, ordinals), "|") + `)\b`

	// label is a number that names something: Step 2A, Table 1, (3), Y[0].
	label = pattern(`\b(?:Step|Table|Part|Item|Block|Class)s? \d\w*|\(\d+\)|\[\d+\]|\b\d+[A-Z]\b`)

	figurePattern = pattern(`(?i)\b(?:(?P<hour>\d\d?)(?:[:.](?P<minute>\d\d))? ?(?P<half>[ap])\.?m\b|(?P<time>\d\d?:\d\d)|` +
		`(?:(?P<digits>\d+(?:,\d{3})*(?:\.\d+)?)|(?P<words>` + inWords + `)(?: dollars?(?: and)? (?P<cents>` + inWords + `))?)` +
		`(?P<scale> ?%| per ?cent| cents?\b| hundred| thousand| million)?)`)
)

func textFigures(text string) []figure {
	var figures []figure
	for _, match := range figurePattern().FindAllStringSubmatch(label().ReplaceAllString(citation().ReplaceAllString(text, ""), ""), -1) {
		part := func(name string) string { return strings.ToLower(match[figurePattern().SubexpIndex(name)]) }
		f := figure{written: match[0]}
		plain := strings.ReplaceAll(part("digits"), ",", "")
		switch {
		case part("hour") != "":
			hour, _ := strconv.Atoi(part("hour"))
			minute, _ := strconv.Atoi(part("minute"))
			f.values = []string{clockTime((hour%12+12*strings.Count(part("half"), "p"))*60 + minute)}
		case part("time") != "":
			seconds, _ := period.ParseTimeOfDay(part("time"))
			f.values = []string{clockTime(int(seconds / 60))}
		case part("cents") != "":
			plain = fmt.Sprintf("%d.%02d", spelt(part("words")), spelt(part("cents")))
		case part("words") != "":
			plain = strconv.Itoa(spelt(part("words")))
		}
		forms := []string{plain}
		if power, scaled := map[string]string{"hundred": "e2", "thousand": "e3", "million": "e6"}[strings.TrimSpace(part("scale"))]; scaled {
			forms = append(forms, plain+power)
		} else if part("scale") != "" {
			forms = append(forms, plain+"e-2")
		}
		for _, form := range forms {
			if value, err := number.Parse(form); err == nil {
				f.values = append(f.values, value.String())
			}
		}
		if part("words") != "one" && part("words") != "first" || part("cents") != "" { // these are seldom figures
			figures = append(figures, f)
		}
	}
	return figures
}

func spelt(words string) int {
	total := 0
	for word := range strings.FieldsSeq(strings.ReplaceAll(words, "-", " ")) {
		if i := slices.Index(tens, word); i >= 0 {
			total += 20 + 10*i
		} else {
			total += max(slices.Index(smallNumbers, word), slices.Index(ordinals, word))
		}
	}
	return total
}
