// Package workbench serves the web pages and the HTTP API of `inforce serve`.
//
// The server has no sessions. Data and drafts come with each request and are given no name or address, so no request can
// ask for what another has sent. The pages are static files that hold no rules and no data, and build all that they show
// from the API's answers as text nodes.
//
// A request passes the guards (guard.go), waits for room (capacity.go), is read (body.go) and is answered by one of the
// operations (operations.go), whose table also yields the OpenAPI document.
package workbench

import (
	"context"
	"errors"
	"log"
	"net"
	"net/http"
	"time"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// Config describes a server.
type Config struct {
	// Open reads the rulebook. It is called again when a file under Watch changes.
	Open  func() (*engine.Rulebook, error)
	Watch string
	// Ledger, if set, is open to every caller. The server only reads it.
	Ledger *ledger.Ledger
	// Token, if set, must come with each request to the API.
	Token string
	// Hosts lists the names that the server goes by, besides localhost and its addresses.
	Hosts   []string
	Limits  Limits
	Version string
	Log     *log.Logger
}

// Server is an [http.Handler].
type Server struct {
	config       Config
	books        *bookSource
	capacity     *capacity
	explanations *recent
	routes       *http.ServeMux
}

// New reads the rulebook and returns a server for it.
func New(config Config) (*Server, error) {
	s := &Server{config: config, books: &bookSource{open: config.Open, dir: config.Watch}, explanations: &recent{}, routes: http.NewServeMux()}
	if _, _, err := s.books.current(); err != nil {
		return nil, err
	}
	s.capacity = newCapacity(config.Limits, func() {
		s.explanations.clear()
		s.books.forget()
	})
	for _, op := range operations() {
		s.routes.Handle(op.Method+" "+op.Path, s.api(op))
	}
	s.addPages()
	return s, nil
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	setSafetyHeaders(w.Header())
	if err := s.checkHost(r); err != nil {
		writeError(w, err)
		return
	}
	s.routes.ServeHTTP(w, r)
}

// Serve answers requests until ctx is cancelled, which also cancels their work.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler: s, ErrorLog: s.config.Log, BaseContext: func(net.Listener) context.Context { return ctx },
		MaxHeaderBytes: 64 << 10, ReadHeaderTimeout: 10 * time.Second, IdleTimeout: time.Minute,
		ReadTimeout: s.config.Limits.Time + time.Second, WriteTimeout: s.config.Limits.Time + answerTime,
	}
	defer context.AfterFunc(ctx, func() { server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// answerTime is what a connection has past a request's time limit, in which to be told so.
const answerTime = 10 * time.Second

// api puts an operation behind the guards and the limits.
func (s *Server) api(op operation) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if err := s.checkCaller(r); err != nil {
			writeError(w, err)
			return
		}
		ctx, leave, err := s.capacity.enter(r.Context(), r.ContentLength)
		if err != nil {
			writeError(w, err)
			return
		}
		defer leave()
		r.Body = http.MaxBytesReader(w, r.Body, s.config.Limits.Upload)
		c := &call{Server: s, op: op, request: r, ctx: ctx, format: report.Format(r.URL.Query().Get("format")), done: func() {}}
		defer func() { c.done() }()
		answer, err := op.run(c)
		if err != nil && c.ctx.Err() != nil {
			err = context.Cause(c.ctx)
		}
		if err != nil {
			writeError(w, err)
		} else if file, isFile := answer.(*download); isFile {
			file.write(c.ctx, w)
		} else {
			writeJSON(w, http.StatusOK, answer)
		}
	}
}
