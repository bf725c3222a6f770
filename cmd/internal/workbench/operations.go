package workbench

import (
	"fmt"
	"net/http"
	"reflect"
	"slices"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/cmd/internal/workbench/openapi"
	"github.com/inforce-rules/inforce/engine"
)

//go:generate go run ./typegen pages/api.d.ts

// The parts of a form that hold files.
const (
	partData       = "data"
	partSubmission = "submission"
)

func operations() []operation {
	tables := []report.Format{report.CSV, report.Workbook, report.Parquet}
	return []operation{
		get("status", "The server's version and limits, and whether the rulebook has changed or has faults", status),
		post("versions", "The rulesets, and the amendments known not to be held", onBook(versions)),
		post("show", "Clauses as they stand in one version", onBook(show)),
		post("history", "What each ruleset does to a clause", onBook(history)),
		post("terms", "Search the terms", onBook(terms)),
		post("typeset", "Formulas as MathML", typeset),
		post("diff", "What differs between two versions", onBook(diff)).calculating(),
		post("lint", "Faults and likely slips in the rulebook and the drafts", onBook(lint)).calculating(),
		post("draft", "Write changes to formulas and words as a draft ruleset", onBook(draft)),
		post("inputs", "The data that terms may need", onBook(inputs)),
		post("missing", "The gaps in the data that stop a calculation", onBook(missing)).calculating(partData),
		post("calc", "Calculate terms", onBook(calc), tables...).calculating(partData),
		post("impact", "Calculate terms without and with the rulesets in `with`", onBook(impact), append(tables, report.HTML)...).calculating(partData),
		post("consequences", "The deadlines that those rulesets move, and the data that they newly need", onBook(consequences)).calculating(),
		post("explain", "Derive one figure, down to its data", onBook(explain)).calculating(partData),
		post("contrast", "Derive one figure without and with the rulesets in `with`", onBook(contrast)).calculating(partData),
		post("timeline", "What falls due between two dates", onBook(timeline), report.CSV, report.Calendar).calculating(partData),
		post("submissions", "The kinds of submission that the rules check", onBook(submissions)),
		post("sample", "A sample of a kind of submission", onBook(sample)),
		post("validate", "Check a submission against the rules", onBook(validate), report.CSV, report.Workbook).calculating(partData, partSubmission),
		post("runs", "The runs in the ledger", runs),
		post("run", "A run, with every recipient's lines and its adjustment", run, report.CSV, report.Workbook).calculating(),
		post("statement", "One recipient's statement from a run", statement, report.CSV, report.Workbook, report.HTML).calculating(),
		post("trace", "Derive one figure from a run's own rules and data", trace).calculating(),
	}
}

// operation is one route of the API. Its types give both its handler and its description, so the two cannot part.
type operation struct {
	openapi.Operation
	heavy bool
	run   func(*call) (any, error)
}

// filed is the answer of an operation that also offers files. One of its fields is set.
type filed[T any] struct {
	json *T
	file *download
}

func (f filed[T]) either() any {
	if f.file != nil {
		return f.file
	}
	return f.json
}

func (filed[T]) jsonType() reflect.Type { return reflect.TypeFor[T]() }

type eitherAnswer interface {
	either() any
	jsonType() reflect.Type
}

func describe(method, name, summary string, response reflect.Type) openapi.Operation {
	return openapi.Operation{Method: method, Path: "/api/v1/" + name, ID: name, Summary: summary, Response: response}
}

func get[Out any](name, summary string, handle func(*call) (Out, error)) operation {
	return operation{Operation: describe(http.MethodGet, name, summary, reflect.TypeFor[Out]()),
		run: func(c *call) (any, error) { return handle(c) }}
}

func post[In, Out any](name, summary string, handle func(*call, In) (Out, error), formats ...report.Format) operation {
	op := operation{Operation: describe(http.MethodPost, name, summary, reflect.TypeFor[Out]())}
	op.Request = reflect.TypeFor[In]()
	if answer, offersFiles := any(*new(Out)).(eitherAnswer); offersFiles {
		op.Response = answer.jsonType()
	}
	for _, format := range formats {
		op.Downloads = append(op.Downloads, openapi.Download{Format: string(format), MediaType: mediaTypes[format]})
	}
	op.run = func(c *call) (any, error) {
		var in In
		if err := c.read(&in); err != nil {
			return nil, err
		}
		if c.format != "" && !slices.Contains(formats, c.format) {
			return nil, badRequest(fmt.Sprintf("%s is not offered as %q", name, c.format))
		}
		if err := c.takeTurn(); err != nil {
			return nil, err
		}
		out, err := handle(c, in)
		if answer, offersFiles := any(out).(eitherAnswer); offersFiles {
			return answer.either(), err
		}
		return out, err
	}
	return op
}

// calculating marks an operation as one that waits its turn among the calculations, and names the files that it takes.
func (op operation) calculating(fileParts ...string) operation {
	op.heavy, op.FileParts = true, fileParts
	return op
}

// OpenAPI describes the API.
func OpenAPI() *openapi.Document {
	var described []openapi.Operation
	for _, op := range operations() {
		described = append(described, op.Operation)
	}
	return openapi.New(openapi.Info{Title: "inforce", Version: "1",
		Description: "Figures are decimal strings. The server has no sessions: each request brings its own data and drafts."},
		described, reflect.TypeFor[engine.Error]())
}
