package workbench

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"mime/multipart"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/engine"
)

// site is a server on loopback, over its own copy of the harbour rulebook.
type site struct {
	*Server
	t        *testing.T
	url, dir string
}

func start(t *testing.T, adjust ...func(*Config)) *site {
	t.Helper()
	s := &site{t: t, dir: filepath.Join(t.TempDir(), "rules")}
	s.writeRulebook()
	books, err := ledger.Open(filepath.Join(t.TempDir(), "ledger.sqlite"))
	must(t, err)
	t.Cleanup(func() { books.Close() })
	config := Config{Open: func() (*engine.Rulebook, error) { return engine.Open(s.dir) }, Watch: s.dir, Ledger: books, Limits: DefaultLimits(), Version: "test"}
	for _, change := range adjust {
		change(&config)
	}
	s.Server, err = New(config)
	must(t, err)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	s.url = "http://" + listener.Addr().String()
	stopped := make(chan error)
	go func() { stopped <- s.Serve(t.Context(), listener) }()
	t.Cleanup(func() { must(t, <-stopped) })
	return s
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// rewrite changes one of the rulebook's files.
func (s *site) rewrite(name, from, to string) {
	s.t.Helper()
	path := filepath.Join(s.dir, name)
	content, err := os.ReadFile(path)
	must(s.t, err)
	if !bytes.Contains(content, []byte(from)) {
		s.t.Fatalf("%s does not hold %q", name, from)
	}
	must(s.t, os.WriteFile(path, bytes.Replace(content, []byte(from), []byte(to), 1), 0o600))
}

type upload struct{ part, name, content string }

// request makes a call to an operation: a GET if there is no body, and a form if there are files.
func (s *site) request(ctx context.Context, op, body string, files ...upload) *http.Request {
	method, kind := http.MethodPost, "application/json"
	if body == "" {
		method = http.MethodGet
	}
	if len(files) > 0 {
		var written strings.Builder // which cannot fail
		form := multipart.NewWriter(&written)
		_ = form.WriteField("request", body)
		for _, file := range files {
			part, _ := form.CreateFormFile(file.part, file.name)
			_, _ = io.WriteString(part, file.content)
		}
		form.Close()
		body, kind = written.String(), form.FormDataContentType()
	}
	r, err := http.NewRequestWithContext(ctx, method, s.url+"/api/v1/"+op, strings.NewReader(body))
	if err != nil {
		panic(err)
	}
	r.Header.Set("Content-Type", kind)
	return r
}

type reply struct {
	status int
	header http.Header
	body   string
}

func send(r *http.Request) (reply, error) {
	response, err := http.DefaultClient.Do(r)
	if err != nil {
		return reply{}, err
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	return reply{response.StatusCode, response.Header, string(body)}, err
}

func (s *site) do(r *http.Request) reply {
	s.t.Helper()
	got, err := send(r)
	must(s.t, err)
	return got
}

func (s *site) ask(op, body string, files ...upload) reply {
	s.t.Helper()
	return s.do(s.request(s.t.Context(), op, body, files...))
}

func (s *site) get(path string) reply {
	s.t.Helper()
	r, err := http.NewRequestWithContext(s.t.Context(), http.MethodGet, s.url+path, nil)
	must(s.t, err)
	return s.do(r)
}

// expect fails unless a reply has a status, and holds each of some texts.
func (r reply) expect(t *testing.T, status int, texts ...string) {
	t.Helper()
	if r.status != status {
		t.Errorf("status %d, want %d: %.600s", r.status, status, r.body)
		return
	}
	for _, text := range texts {
		if !strings.Contains(r.body, text) {
			t.Errorf("the reply lacks %s: %.1500s", text, r.body)
		}
	}
}

func quoted(text string) string {
	written, _ := json.Marshal(text) // every string has a JSON form
	return string(written)
}

// withDraft is the part of a request that applies a draft, which gives clause 5.1 one formula.
func withDraft(head, formula string) string {
	draft := "title: Trial\nstatus: proposed\namends: rise\nclauses:\n  \"5.1\":\n    text: A trial.\n    formulas:\n      " + head + ":\n        is: " + formula + "\n"
	return `"on": "trial", "drafts": [{"name": "trial.yaml", "text": ` + quoted(draft) + `}]`
}

// endless asks for some five million million steps.
var endless = `{"terms": ["Slow"], "from": "2021-01-01", "to": "2021-12-31", ` +
	withDraft("Slow(h in HalfHour)", "sum(a in HalfHour(Year(h)), count(b in HalfHour(Year(h)), a < b and b != h))") + "}"

// sampleBills is 1.25 × 12 + 1.5 × 8 for NORTH and 1.25 × 4 + 1.5 × 6 for SOUTH, with no landings after the 2nd.
const (
	sampleBill  = `{"terms": ["Bill"], "sample": true, "fill": {"Tonnes": "0"}}`
	sampleBills = `"rows":[["NORTH","2021-07","27"],["SOUTH","2021-07","14"]]`
)
