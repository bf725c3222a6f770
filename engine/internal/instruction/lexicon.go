package instruction

import (
	"strings"
	"sync"
)

// kind is the part that a phrase plays in an instruction.
type kind uint8

const (
	unknown kind = iota
	filler       // adds nothing that changes the meaning
	comma
	and
	verb
	passive // "is", before a verb
	with
	instead
	within // leads to the provision in which the change is made
	place  // leads to a neighbour of the change
	edge
	unit    // a word for a provision, without a number
	part    // something in a provision that has no number
	wording // "the words", before a quotation
	mark    // a punctuation mark, by name
	ordinal
	count
	every
	titled
	alone
	condition // makes the whole instruction depend on something
	reference
	quotation
)

// The values of verbs, places and parts.
const (
	deleting    = "delete"
	inserting   = "insert"
	replacing   = "replace"
	amending    = "amend"
	renumbering = "renumber"
	reading     = "read"

	after   = "after"
	before  = "before"
	between = "between"

	inner = "inner" // a unit inside a clause

	boxPart        = "comment box or note"
	headingPart    = "heading"
	sentencePart   = "sentence"
	leadInPart     = "opening words"
	definitionPart = "definition"
	otherPart      = "unnumbered part"
)

type meaning struct {
	kind  kind
	value string
}

// vocabulary lists the phrases of each meaning. The longest phrase that fits is taken, and a final s is optional on nouns.
var vocabulary = []struct {
	meaning
	phrases string
}{
	{meaning{verb, deleting}, "delete|deleting|deleted|omit|omitting|omitted|remove|removing|removed|repeal|repealing|repealed|" +
		"revoke|revoking|revoked|strike|striking|struck|strike out|striking out|struck out|leave out|leaving out|rescind|rescinded"},
	{meaning{verb, inserting}, "insert|inserting|inserted|add|adding|added|append|appending|appended"},
	{meaning{verb, replacing}, "replace|replacing|replaced|substitute|substituting|substituted|change|changing|changed"},
	{meaning{verb, amending}, "amend|amending|amended|vary|varied|modify|modified|reformat|reformatting|reformatted"},
	{meaning{verb, renumbering}, "renumber|renumbering|renumbered|re number|re numbered|redesignate|redesignating|redesignated"},
	{meaning{verb, reading}, "to read|so that it reads|so it reads|so as to read|now reads"},
	{meaning{passive, ""}, "is|are|be|to be|is to be|are to be|shall be|must be"},
	{meaning{with, ""}, "with"},
	{meaning{instead, ""}, "instead|in its place|in their place|in lieu|in lieu thereof|in place thereof|therefor"},
	{meaning{and, ""}, "and|then|followed by|together with|along with|including"},
	{meaning{within, ""}, "in|within|of|under|into|contained in|at"},
	{meaning{within, "for"}, "for|in place of|instead of"},
	{meaning{within, "from"}, "from"},
	{meaning{within, "to"}, "to|through|through to"},
	{meaning{place, after}, "after|following|next after"},
	{meaning{place, before}, "before|prior to|preceding|in front of"},
	{meaning{place, between}, "between"},
	{meaning{edge, "start"}, "at the beginning|at the start|to the beginning|to the start|from the beginning|from the start"},
	{meaning{edge, "end"}, "at the end|to the end|from the end|at its end"},
	{meaning{unit, ""}, "clause|rule|market rule|market clause|section|regulation|chapter|article|provision|item|appendix|appendices|schedule"},
	{meaning{unit, inner}, "paragraph|sub paragraph|subparagraph|sub clause|subclause|sub rule|subrule|sub section|subsection|" +
		"sub regulation|subregulation"},
	{meaning{part, boxPart}, "comment box|comment boxes|text box|text boxes|information box|box|boxes|box text|note|explanatory note|footnote"},
	{meaning{part, headingPart}, "heading|title|section heading|clause heading"},
	{meaning{part, sentencePart}, "sentence"},
	{meaning{part, leadInPart}, "opening sentence|opening words|opening paragraph|lead in|chapeau|introductory words"},
	{meaning{part, definitionPart}, "definition|defined term"},
	{meaning{part, otherPart}, "table|row|column|bullet|bullet point|dot point|line|formula|equation|example|diagram|preface"},
	{meaning{wording, ""}, "word|reference to|references to|reference|phrase|expression|figure|number|amount|date|term|passage|information|" +
		"letter|symbol|value|clause reference"},
	{meaning{wording, "text"}, "text|content"},
	{meaning{mark, ";"}, "semicolon|semi colon"},
	{meaning{mark, "."}, "full stop|fullstop"},
	{meaning{mark, ","}, "comma"},
	{meaning{mark, ":"}, "colon"},
	{meaning{ordinal, "1"}, "first|1st"},
	{meaning{ordinal, "2"}, "second|2nd"},
	{meaning{ordinal, "3"}, "third|3rd"},
	{meaning{ordinal, "4"}, "fourth|4th"},
	{meaning{ordinal, "5"}, "fifth|5th"},
	{meaning{ordinal, "6"}, "sixth|6th"},
	{meaning{ordinal, "-1"}, "last|final"},
	{meaning{count, "2"}, "two|both|twice"},
	{meaning{count, "3"}, "three"},
	{meaning{count, "4"}, "four"},
	{meaning{count, "5"}, "five"},
	{meaning{every, ""}, "each|every|all|wherever|whenever|throughout"},
	{meaning{titled, ""}, "titled|entitled|headed"},
	{meaning{alone, ""}, "but not the clauses under it"},
	{meaning{condition, ""}, "not|unless|if|except|until|other than|only|but|or"},
	{meaning{filler, "following"}, "the following|a following|as follows|below"},
	{meaning{filler, "as"}, "as"},
	{meaning{filler, "by"}, "by"},
	{meaning{filler, ""}, "the|a|an|new|existing|current|it|them|its|their|they|this|that|those|these|there|also|hereby|further|" +
		"associated|accompanying|immediately|directly|where|which is|which reads|being|appear|appears|appearing|occur|occurs|" +
		"occurring|occurrence of|occurrences of|occurrence|occurrences|instance of|instances of|instance|instances|place|places|time|times|mentioned|" +
		"in each case|respectively|inclusive|entire|whole|whole of|in its entirety|in their entirety|thereof|but before|" +
		"in alphabetical order|in the appropriate alphabetical order|in its appropriate alphabetical order|" +
		"in their appropriate alphabetical order|in appropriate alphabetical order|in alphabetical sequence|" +
		"in their appropriate order|in the appropriate order|in numerical order|in the appropriate numerical order"},
}

// longestPhrase is in words.
const longestPhrase = 6

var lexicon = sync.OnceValue(func() map[string]meaning {
	meanings := map[string]meaning{}
	for _, entry := range vocabulary {
		for phrase := range strings.SplitSeq(entry.phrases, "|") {
			meanings[phrase] = entry.meaning
			if noun := entry.kind == unit || entry.kind == part || entry.kind == wording || entry.kind == mark; noun {
				meanings[phrase+"s"] = entry.meaning
			}
		}
	}
	return meanings
})
