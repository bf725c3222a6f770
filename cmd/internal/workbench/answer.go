package workbench

import (
	"context"
	"errors"
	"mime"
	"net/http"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	jsonv1 "github.com/go-json-experiment/json/v1"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// refusalError is an error that is not about the rules or the data.
type refusalError struct {
	status int
	fault  engine.Fault
}

func refuse(status int, code, message, hint string) error {
	return &refusalError{status, engine.Fault{Code: code, Message: message, Hint: hint}}
}

func badRequest(message string) error { return refuse(http.StatusBadRequest, "request", message, "") }

func (r *refusalError) Error() string { return r.fault.String() }

// faultsOf returns an error in the form that the API gives it.
func faultsOf(err error) (status int, faults []engine.Fault) {
	if refused, ok := errors.AsType[*refusalError](err); ok {
		return refused.status, []engine.Fault{refused.fault}
	} else if failed, ok := errors.AsType[*engine.Error](err); ok {
		return http.StatusUnprocessableEntity, failed.Faults
	} else if errors.Is(err, context.Canceled) {
		return http.StatusServiceUnavailable, []engine.Fault{{Code: "cancelled", Message: "the request was cancelled"}}
	}
	return http.StatusUnprocessableEntity, []engine.Fault{{Message: err.Error()}}
}

func writeError(w http.ResponseWriter, err error) {
	status, faults := faultsOf(err)
	switch status {
	case http.StatusServiceUnavailable:
		w.Header().Set("Retry-After", "2")
	case http.StatusUnauthorized:
		w.Header().Set("WWW-Authenticate", "Bearer")
	}
	writeJSON(w, status, engine.Error{Faults: faults})
}

// writeJSON uses the second version of encoding/json, which writes an empty list as [] and never as null.
func writeJSON(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	if err := json.MarshalWrite(w, value, json.Deterministic(true), jsonv1.OmitEmptyWithLegacySemantics(true), jsontext.AllowInvalidUTF8(true)); err != nil {
		panic(http.ErrAbortHandler)
	}
}

var mediaTypes = map[report.Format]string{
	report.CSV:      "text/csv",
	report.Workbook: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
	report.Parquet:  "application/vnd.apache.parquet",
	report.Calendar: "text/calendar",
	report.HTML:     "text/html",
	report.Word:     "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}

// download is an answer that is a file.
type download struct {
	name   string
	format report.Format
	report *report.Report
}

func (c *call) download(name string, content *report.Report) *download {
	content.Basis = append([]report.Fact{{Name: "Made by", Value: "inforce " + c.config.Version}}, content.Basis...)
	return &download{name, c.format, content}
}

// write streams the file. A failure midway breaks the connection, so that part of a file never passes for the whole.
func (d *download) write(ctx context.Context, w http.ResponseWriter) {
	stream := &fileStream{download: d, w: w}
	switch err := d.report.Write(ctx, stream, d.format); {
	case err != nil && stream.started:
		panic(http.ErrAbortHandler)
	case err != nil && ctx.Err() != nil:
		writeError(w, context.Cause(ctx))
	case err != nil:
		writeError(w, err)
	default:
		stream.start() // the file may be empty
	}
}

// fileStream holds back a download's headers until it has something to send.
type fileStream struct {
	*download
	w       http.ResponseWriter
	started bool
}

func (f *fileStream) start() {
	if !f.started {
		f.started = true
		f.w.Header().Set("Content-Type", mediaTypes[f.format])
		f.w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": f.name + "." + string(f.format)}))
	}
}

func (f *fileStream) Write(p []byte) (int, error) {
	f.start()
	return f.w.Write(p)
}
