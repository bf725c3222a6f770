// Package instruction reads amending instructions, as legislative drafters write them, into operations.
//
// [Read] accounts for every instruction: one that it cannot follow becomes an [Unread] operation, and one whose action and
// clause are plain but whose detail is not carries a Doubt. Neither may be applied. It needs no rulebook.
//
// Reading has four stages. The layout (layout.go, assemble.go) cuts the document into instructions, each a sentence with any blocks of
// quoted text. The lexer (lexer.go, lexicon.go) turns a sentence into phrases: verbs, references, quotations, places. The
// parser (sentence.go, objects.go) hangs the phrases on their verbs, as steps. The steps then become operations on words (words.go) or
// on whole provisions (whole.go).
package instruction

import "github.com/inforce-rules/inforce/engine/internal/provision"

// Action is what an operation does.
type Action string

// The actions.
const (
	Insert   Action = "insert"
	Replace  Action = "replace"
	Delete   Action = "delete"
	Amend    Action = "amend" // words within a provision
	Renumber Action = "renumber"
	Unread   Action = "unread"
)

// Operation is one change to one provision. An instruction may give several.
type Operation struct {
	Line     int    // where the instruction starts
	Sentence string // the instruction, without its blocks of text
	Action   Action
	Target   provision.Ref
	Doubt    string // why it cannot be applied without a guess
	Caution  string // what a person should check once it is applied

	Clauses []provision.Clause // what an Insert or Replace of a clause puts in: the clause, and any under it
	Text    string             // what an Insert or Replace of a paragraph puts in
	Exact   bool               // the text was fenced, so it is meant just as it stands
	Alone   bool               // the clauses under the target stay
	Until   provision.Ref      // the next of a range; provisions numbered in between go too
	To      provision.Ref      // of a Renumber
	Words   Words              // of an Amend
}

// Edge is one end of a provision.
type Edge uint8

// The edges.
const (
	Anywhere Edge = iota
	Start
	End
)

// Region is the part of a provision in which words are changed.
type Region uint8

// The regions.
const (
	Body     Region = iota
	Heading         // the clause's title
	LeadIn          // the words before its first paragraph
	Sentence        // the one that Words.Sentence counts
)

// Last stands in place of an ordinal, and counts from the end.
const Last = -1

// Quote is words to be found.
type Quote struct {
	Text string
	Nth  int // which occurrence, from 1, or Last; 0 if there must be only one
}

// Words is a change of words. With no Old it inserts, unless it is of the Whole region.
type Words struct {
	Old           Quote
	New           string
	After, Before Quote
	Edge          Edge
	Region        Region
	Sentence      int
	Whole         bool
	Every         bool // each occurrence is changed
	Times         int  // how many occurrences the instruction says there are, if it does
	OwnLine       bool // New is a paragraph of its own
}

// Document is what a file of instructions says.
type Document struct {
	Operations  []Operation
	Preamble    []string // the lines that stand outside the instructions, such as the title and the making
	Headings    int      // how many items have a heading that says "amended" or the like
	Instruments int      // how many instruments it holds
}
