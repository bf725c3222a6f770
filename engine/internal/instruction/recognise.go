package instruction

import (
	"regexp"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/provision"
)

var (
	itemNumber   = regexp.MustCompile(`^(?:\((\d{1,4})[A-Z]?\)|\[(\d{1,4})\]|(\d{1,4}(?:\.\d{1,4})?)[.)]?)(?:\s+|$)`)
	itemLetter   = regexp.MustCompile(`^\(?([a-z]|[ivx]{1,4})[.)](?:\s+|$)`)
	loneLabel    = regexp.MustCompile(`^\(\w{1,4}\)$`)
	startsQuoted = regexp.MustCompile(`^[“"‘]`)
	endsQuoted   = regexp.MustCompile(`[”"’][.;,]?$`)
	headingVerb  = regexp.MustCompile(`(?i)\s(?:amended|inserted|added|deleted|replaced|repealed|substituted|renumbered)\.?$`)
	headingOf    = regexp.MustCompile(`(?i)^(?:amendments?|insertion|repeal|substitution|replacement|deletion) (?:of|to) `)
	making       = regexp.MustCompile(`(?i)^I, \pL|\bhereby makes?\b|^Dated\b|^These (?:amending )?(?:rules|regulations) .*\b(?:commence|come into|cited)`)
	division     = regexp.MustCompile(`(?i)^(?:Schedule|Part) [A-Z0-9]{1,3}(?:$|\s*[—–:-]?\s*Amendments?\b)|^\d+\.? +(?:Citation|Commencement|Name|Title|Authority|Rules amended)$`)
	unfinished   = regexp.MustCompile(`(?i)\b(?:(?:the existing|new|amend|delete|in|of|after|before) (?:sub-?)?(?:clause|rule|section|paragraph)s?|Appendix|Schedule|Step|and|to|of|in|for|from|under|with|after|before)$`)
	repealed     = regexp.MustCompile(`(?i)\s(?:deleted|repealed)\.?$`)
	opensBlock   = regexp.MustCompile(`(?i)(?:[—–:-]|\b(?:follows|following(?: new)?(?: \pL+)?|which is|with|insert|substitute))$`)
)

// numbering is how an item is numbered.
type numbering struct {
	style string // "()", "[]", "." or "" for none
	text  string
}

func cutNumber(line string) (numbering, string) {
	found := itemNumber.FindStringSubmatch(line)
	if found == nil {
		return numbering{}, line
	}
	style := slices.IndexFunc(found[1:], func(group string) bool { return group != "" })
	return numbering{[]string{"()", "[]", "."}[style], found[style+1]}, line[len(found[0]):]
}

// readHeading reads an item's heading, such as "4. Rule 2.16 amended" or "4 Subsection 5(2)", for the provision it names.
func readHeading(number numbering, rest string) (provision.Ref, bool) {
	if number.style == "()" || len(rest) > 120 || len(rest) == 0 || rest[0] < 'A' || rest[0] > 'Z' {
		return provision.Ref{}, false
	}
	if number.style == "" && !headingVerb.MatchString(rest) {
		return provision.Ref{}, false
	}
	subject := headingOf.ReplaceAllString(headingVerb.ReplaceAllString(rest, ""), "")
	phrases := lex(subject)
	at := slices.IndexFunc(phrases, func(p phrase) bool { return p.kind == reference })
	if at < 0 || slices.ContainsFunc(phrases, func(p phrase) bool { return p.kind == passive }) || isInstruction(lex(rest), true) {
		return provision.Ref{}, false
	}
	named := !slices.ContainsFunc(phrases[:at], func(p phrase) bool { return p.kind != unit && p.kind != filler && p.kind != place })
	only := named && at == len(phrases)-1 && at > 0
	ref := phrases[at].ref
	if slices.ContainsFunc(phrases[:at], func(p phrase) bool { return p.kind == place }) {
		ref = ref.Parent()
	}
	return ref, subject != rest && (named || number.style != "") || number.style == "[]" && named || number.style == "." && only
}

// isInstruction reports whether a sentence gives an order to amend: its first verb is a command or a passive, and only
// the vocabulary of instructions comes before it. Unless the sentence stands where one is expected, it must also name a
// provision or quote words.
func isInstruction(phrases []phrase, expected bool) bool {
	at := slices.IndexFunc(phrases, func(p phrase) bool { return p.kind == verb })
	if at < 0 {
		return false
	}
	strange := 0
	for i, p := range phrases[:at] {
		isName := i > 0 && p.written != strings.ToLower(p.written)
		if p.kind == unknown && !isName || p.kind == condition {
			strange++
		}
	}
	verb := strings.ToLower(phrases[at].written)
	isPassive := at > 0 && slices.ContainsFunc(phrases[max(0, at-2):at], func(p phrase) bool { return p.kind == passive })
	if strange > 0 || verb == "amending" || at > 0 && phrases[at-1].kind == and || strings.HasSuffix(verb, "ed") && !isPassive {
		return false
	}
	known := !slices.ContainsFunc(phrases, func(p phrase) bool { return p.kind == unknown })
	return expected || known || slices.ContainsFunc(phrases[:min(len(phrases), at+6)], func(p phrase) bool {
		return p.kind == reference || p.kind == quotation || p.value == definitionPart
	})
}

// isLead reports whether a sentence only says where the lettered instructions after it apply.
func isLead(phrases []phrase) bool {
	named := false
	for _, p := range phrases {
		if p.kind == verb && p.value != amending || p.kind == unknown || p.kind == quotation && p.block {
			return false
		}
		named = named || p.kind == reference
	}
	return named
}

// isLink reports whether a line goes on with an instruction after a block, as "and replace it with—" does.
func isLink(line string) bool {
	if first, _ := lexWords(line[:min(len(line), lookahead)]); first.kind == unknown {
		return false
	}
	phrases := lex(line)
	if len(phrases) < 2 && !strings.HasPrefix(line, "omit") && !strings.HasPrefix(line, "insert") || phrases[0].kind == quotation || phrases[0].kind == reference {
		return false
	}
	acts := false
	for _, p := range phrases {
		if p.kind == unknown || p.kind == condition {
			return false
		}
		acts = acts || p.kind == verb || p.kind == with || p.kind == edge || p.kind == instead
	}
	return acts || phrases[0].kind == place && slices.ContainsFunc(phrases, func(p phrase) bool { return p.kind == quotation })
}

// awaitsLink reports whether the block after a sentence is old text, so that the rest of the instruction is still to come.
func awaitsLink(phrases []phrase) bool {
	deleted := false
	for _, p := range phrases {
		if p.kind == with || p.kind == instead || p.kind == verb && (p.value == inserting || p.value == reading || p.value == replacing && deleted) {
			return false
		}
		deleted = deleted || p.kind == verb && p.value == deleting
	}
	return true
}

// unquote takes off quotation marks that enclose a whole block.
func unquote(block string) string {
	if startsQuoted.MatchString(block) {
		if quoted, size := lexQuotation(block); !quoted.broken && strings.Trim(block[size:], ".; \nand") == "" {
			return quoted.value
		}
	}
	return block
}
