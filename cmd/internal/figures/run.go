// Package figures makes the report of a calculation or an impact, in the form that suits each format.
//
// CSV, JSON and Parquet have the engine's tables as they are. The readable form and the web page round for reading, and
// say so. A workbook shows rounded figures and holds exact ones. Every figure is worked out in decimals; only the
// geometry of a chart is not.
package figures

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// Run is a calculation or an impact to be reported. Its request has at most one view.
type Run struct {
	Book    *engine.Rulebook
	Request engine.Request
	Terms   []string
	Impact  bool
	// Cells has the readable form of an impact list every cell, in place of its overview.
	Cells bool
	// Exact has the readable form and the web page give every digit.
	Exact bool
}

// Report calculates what a format needs, and returns it ready to be written in that format.
func (r Run) Report(ctx context.Context, format report.Format) (*report.Report, error) {
	switch {
	case len(r.Request.Views) > 1:
		return nil, errors.New("a report has one view")
	case format == report.HTML && !r.Impact:
		return nil, errors.New("only an impact can be written as a web page")
	case r.Impact && (format == report.HTML || format == report.Workbook):
		return r.dossierReport(ctx, format)
	case r.Impact && format == report.Readable && len(r.view().By) == 0 && !r.Cells:
		return r.overviewReport(ctx)
	}
	if by := r.view().By; format == report.Readable && slices.Equal(by, []string{engine.ByClause}) && r.Request.Sweep == nil {
		return r.clausesReport(ctx)
	}
	result, out, err := r.calculate(ctx, r.view())
	if err != nil {
		return nil, err
	}
	switch format {
	case report.Readable:
		return out, r.makeReadable(ctx, out, result)
	case report.JSON:
		consequences, err := r.consequences(ctx, result)
		if out.Tables = exactTables(result.Tables); consequences != nil {
			out.More = map[string]any{"consequences": consequences}
		}
		return out, err
	}
	for _, table := range result.Tables { // these formats have no other place for the method
		if table.Summary != nil {
			out.Notices = appendNew(out.Notices, table.Summary.Method...)
		}
	}
	out.Tables = exactTables(result.Tables)
	return out, nil
}

func (r Run) view() engine.View {
	if len(r.Request.Views) == 0 {
		return engine.View{}
	}
	return r.Request.Views[0]
}

// standard returns one of the views that a report chooses for itself, of the cells that the user chose.
func (r Run) standard(by ...string) engine.View {
	view := engine.View{By: by, Where: r.view().Where, Changed: r.view().Changed, Measure: engine.Fitting}
	if r.view().Measure == engine.Mean {
		view.Measure = engine.Mean
	}
	return view
}

// calculate runs the terms in some views, and starts their report.
func (r Run) calculate(ctx context.Context, views ...engine.View) (*engine.Result, *report.Report, error) {
	request, calculate := r.Request, r.Book.Calc
	if request.Views = views; r.Impact {
		calculate = r.Book.Impact
	}
	result, err := calculate(ctx, request, r.Terms...)
	if err != nil {
		return nil, nil, r.withNewInputs(ctx, err)
	}
	return result, &report.Report{Notices: result.Notices, Basis: basis(r.Book, r.Request, result)}, nil
}

// withNewInputs tells a user whose data has gaps which inputs are the draft's own.
func (r Run) withNewInputs(ctx context.Context, err error) error {
	var faults *engine.Error
	if !errors.As(err, &faults) || !slices.ContainsFunc(faults.Faults, func(f engine.Fault) bool { return f.Code == "missing-input" }) {
		return err
	}
	if consequences, _ := r.consequences(ctx, &engine.Result{To: r.Request.To}); consequences != nil && len(consequences.NewInputs) > 0 {
		return fmt.Errorf("%w\n%s", err, newInputsSentence(consequences.NewInputs))
	}
	return err
}

// consequences returns what a draft changes beside the figures, or nil if there is no draft to compare.
func (r Run) consequences(ctx context.Context, result *engine.Result) (*engine.Consequences, error) {
	if !r.Impact || len(r.Request.Rules.With) == 0 {
		return nil, nil
	}
	request := r.Request
	request.To = result.To
	return r.Book.Consequences(ctx, request, r.Terms...)
}

func appendNew(list []string, more ...string) []string {
	for _, text := range more {
		if !slices.Contains(list, text) {
			list = append(list, text)
		}
	}
	return list
}

// some lists the first few of many things.
func some(things []string) string {
	const few = 3
	if len(things) > few+1 {
		return fmt.Sprintf("%s and %d more", strings.Join(things[:few], ", "), len(things)-few)
	}
	return strings.Join(things, ", ")
}
