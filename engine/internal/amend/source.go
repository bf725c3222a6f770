package amend

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/docx"
	"github.com/inforce-rules/inforce/engine/internal/instruction"
	"github.com/inforce-rules/inforce/engine/internal/provision"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// The kinds of document.
const (
	Instructions = "instructions"
	Consolidated = "consolidated"
)

// Source is a document, read as operations on a text.
type Source struct {
	Kind        string
	Title, Note string
	Amends      string // the ruleset that it says it was drafted against
	Operations  []instruction.Operation
	Notices     []string
}

// Read reads a file of plain text or a Word document. If kind is empty, the document's form decides what it is.
func Read(name string, content []byte, kind string) (*Source, error) {
	if kind != "" && kind != Instructions && kind != Consolidated {
		return nil, diag.Errorf(diag.Pos{}, "%q is not a kind of document", kind).WithHint("choose %s or %s", Instructions, Consolidated)
	}
	source := &Source{Kind: kind}
	lines, err := source.lines(name, content)
	if err != nil {
		return nil, err
	}
	document, whole := instruction.Read(lines), provision.ReadConsolidated(lines)
	if kind == "" {
		if source.Kind = kindOf(document, whole); source.Kind == "" {
			return nil, diag.Errorf(diag.Pos{File: name}, "the file has many clauses, and also sentences that read like amending instructions").
				WithHint("say which it is with --as %s or --as %s; an exposure draft with mark-up is neither", Instructions, Consolidated)
		}
	}
	if source.Kind == Instructions {
		source.takeInstructions(document)
	} else {
		source.takeClauses(name, whole)
	}
	if len(source.Operations) == 0 && !slices.ContainsFunc(document.Preamble, commencement.MatchString) {
		return nil, diag.Errorf(diag.Pos{File: name}, "the file has no amending instructions or numbered clauses").
			WithHint(`give instructions such as "(1) Delete clause 3.1.", or clauses that each start a line with their number`)
	}
	return source, nil
}

// kindOf allows for the odd sentence of a long text that reads like an instruction. It returns "" if it cannot tell.
func kindOf(document *instruction.Document, whole *provision.Consolidated) string {
	const many = 20
	named, unread := 0, 0
	for _, operation := range document.Operations {
		if operation.Action != instruction.Unread || operation.Target.Clause != "" {
			named++
		}
		if operation.Action == instruction.Unread {
			unread++
		}
	}
	switch {
	case document.Headings > 0:
		return Instructions
	case named*many < len(whole.Clauses):
		return Consolidated
	case len(whole.Clauses) >= many && 2*unread > len(document.Operations):
		return ""
	}
	return Instructions
}

var (
	commencement = regexp.MustCompile(`(?i)\bamend.*\b(?:commences?|comes? into (?:force|operation|effect))\b`)
	titleWord    = regexp.MustCompile(`(?i)\bamend(?:ment|ing)\b`)
)

func (s *Source) takeInstructions(document *instruction.Document) {
	s.Operations = document.Operations
	var said []string
	for _, line := range document.Preamble {
		if id, found := strings.CutPrefix(line, Against); found {
			s.Amends = strings.TrimSuffix(id, ".")
		} else if commencement.MatchString(line) && !slices.Contains(said, line) {
			said = append(said, line)
		} else if s.Title == "" && provision.IsHeading(line) && titleWord.MatchString(line) {
			s.Title = line
		}
	}
	if s.Note = strings.Join(said, " "); s.Title == "" && len(document.Preamble) > 0 && provision.IsHeading(document.Preamble[0]) {
		s.Title = document.Preamble[0]
	}
	if document.Instruments > 1 {
		s.Notices = append(s.Notices, fmt.Sprintf("the file holds %d instruments, which are applied in order as one; to keep them apart, save each in a file of its own",
			document.Instruments))
	}
}

func (s *Source) takeClauses(name string, whole *provision.Consolidated) {
	for i, clause := range whole.Clauses {
		s.Operations = append(s.Operations, instruction.Operation{
			Line: whole.Lines[i], Action: instruction.Insert, Target: provision.Ref{Clause: clause.Number}, Clauses: []provision.Clause{clause},
			Alone: true, Exact: !instruction.IsBlank(clause.Text),
		})
	}
	if len(whole.Front) > 0 && provision.IsHeading(whole.Front[0]) {
		s.Title = whole.Front[0]
	}
	if len(whole.Front) > 1 && len(whole.Lines) > 0 {
		s.Notices = append(s.Notices, fmt.Sprintf("%s:%d: the first clause starts here; what comes before it is left out", name, whole.Lines[0]))
	}
	for _, line := range whole.Disorders {
		s.Notices = append(s.Notices, fmt.Sprintf("%s:%d: this line starts with a clause's number that is out of order, so it is kept in the clause before", name, line))
	}
}

// Onto has a consolidated text replace those of its clauses that a text already has.
func (s *Source) Onto(text Text) {
	for i, operation := range s.Operations {
		if s.Kind == Consolidated && text.has(operation.Target.Clause) {
			s.Operations[i].Action = instruction.Replace
		}
	}
}

// Against is how an instrument's preamble names the ruleset that it was drafted against, so that [Read] can find it again.
const Against = "They are drafted against the ruleset "

// lines returns a file's text, however it was saved.
func (s *Source) lines(name string, content []byte) ([]string, error) {
	file := diag.Pos{File: name}
	switch {
	case len(content) > yamlfile.MaxBytes:
		return nil, diag.Errorf(file, "the file is larger than the limit of %d MB", yamlfile.MaxBytes>>20).WithHint("split it into several")
	case bytes.HasPrefix(content, []byte("%PDF")), bytes.HasPrefix(content, []byte(`{\rtf`)), bytes.HasPrefix(content, []byte("\xd0\xcf\x11\xe0")):
		return nil, diag.Errorf(file, "a PDF, a rich text file, or an old or password-protected Word file cannot be read").
			WithHint("open it in Word and save it as .docx with no password, or as plain text")
	case docx.Is(content):
		document, err := docx.Read(content)
		if err != nil {
			return nil, diag.Errorf(file, "%v", err).WithHint("save it again as .docx, or as plain text")
		}
		if document.Tracked {
			s.Notices = append(s.Notices, name+" has tracked changes, and is read as if all were accepted")
		}
		if document.Lacking {
			s.Notices = append(s.Notices, name+" has equations or symbols that are not text; type them in where it now says [equation], [object] or [symbol]")
		}
		if document.Struck {
			s.Notices = append(s.Notices, name+" has struck-through words, which are left out")
		}
		return document.Lines, nil
	}
	if !bytes.Contains(content, []byte{0}) {
		content = bytes.ReplaceAll(content, []byte("\f"), nil) // a converter from PDF leaves one at each page
		if !utf8.Valid(content) && !bytes.Contains(content, []byte("\xe2\x80")) {
			content, _ = charmap.Windows1252.NewDecoder().Bytes(content) // every byte has a reading
			s.Notices = append(s.Notices, name+" is not in UTF-8, and is read as Windows-1252; check any accented letters")
		}
	}
	text, fault := yamlfile.Decode(name, content)
	if fault != nil {
		return nil, fault
	}
	return strings.Split(text, "\n"), nil
}
