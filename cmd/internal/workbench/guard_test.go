package workbench

import (
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const testToken = "sixteen-letters!"

func withToken(c *Config) { c.Token, c.Hosts = testToken, []string{"rules.example"} }

func TestAServerThatOthersCanReachNeedsAToken(t *testing.T) {
	for _, test := range []struct {
		address net.IP
		config  Config
		allowed bool
	}{
		{net.IPv4(127, 0, 0, 1), Config{}, true},
		{net.IPv6loopback, Config{}, true},
		{nil, Config{}, false}, // as in --addr :8420
		{net.IPv4zero, Config{}, false},
		{net.IPv6unspecified, Config{}, false},
		{net.IPv4(192, 0, 2, 1), Config{}, false},
		{net.IPv4(127, 0, 0, 1), Config{Hosts: []string{"rules.example"}}, false},
		{net.IPv4zero, Config{Token: "short"}, false},
		{net.IPv4zero, Config{Token: testToken}, true},
	} {
		if err := test.config.CheckExposure(test.address); (err == nil) != test.allowed {
			t.Errorf("%v with %+v: %v", test.address, test.config, err)
		}
	}
}

func TestEveryOperationDemandsTheToken(t *testing.T) {
	s := start(t, withToken)
	for _, op := range operations() {
		for _, header := range []string{"", "Bearer", "Bearer " + testToken[1:], "Basic " + testToken} {
			r := s.request(t.Context(), op.ID+"?token="+testToken, "{}")
			r.Method = op.Method
			r.Header.Set("Authorization", header)
			s.do(r).expect(t, http.StatusUnauthorized, `"code":"token"`)
		}
	}
	r := s.request(t.Context(), "calc", sampleBill)
	r.Header.Set("Authorization", "Bearer "+testToken)
	s.do(r).expect(t, http.StatusOK, sampleBills)
}

// Only the header changes: each request goes to the test's own server.
func TestTheHostMustBeTheServers(t *testing.T) {
	private, shared := start(t), start(t, withToken)
	for _, test := range []struct {
		site   *site
		host   string
		status int
	}{
		{private, "localhost:8420", http.StatusOK},
		{private, "[::1]:8420", http.StatusOK},
		{private, "other.example", http.StatusForbidden},
		{private, "localhost.other.example", http.StatusForbidden},
		{private, "192.0.2.1", http.StatusForbidden},
		{shared, "192.0.2.1", http.StatusOK},
		{shared, "Rules.Example:443", http.StatusOK},
		{shared, "other.example", http.StatusForbidden},
	} {
		for _, path := range []string{"/", "/api/v1/status"} {
			r := test.site.request(t.Context(), "", "")
			r.URL.Path, r.Host = path, test.host
			r.Header.Set("Authorization", "Bearer "+testToken)
			if got := test.site.do(r); got.status != test.status {
				t.Errorf("%s%s: status %d, want %d", test.host, path, got.status, test.status)
			}
		}
	}
}

func TestPagesOfOtherSitesAreRefused(t *testing.T) {
	s := start(t)
	for _, test := range []struct {
		header, value string
		status        int
	}{
		{"Origin", s.url, http.StatusOK},
		{"Origin", "http://other.example", http.StatusForbidden},
		{"Origin", "http://127.0.0.1", http.StatusForbidden}, // another port
		{"Origin", "null", http.StatusForbidden},
		{"Sec-Fetch-Site", "same-origin", http.StatusOK},
		{"Sec-Fetch-Site", "same-site", http.StatusForbidden},
		{"Sec-Fetch-Site", "cross-site", http.StatusForbidden},
	} {
		r := s.request(t.Context(), "calc", sampleBill)
		r.Header.Set(test.header, test.value)
		if got := s.do(r); got.status != test.status || got.header.Get("Access-Control-Allow-Origin") != "" {
			t.Errorf("%s: %s gave status %d, want %d", test.header, test.value, got.status, test.status)
		}
	}
}

func TestEveryReplyCarriesTheContentPolicy(t *testing.T) {
	s := start(t)
	for _, got := range []reply{s.get("/"), s.get("/rules"), s.get("/pages/icon.svg"), s.get("/nowhere"), s.ask("calc", "{"), s.ask("calc?format=csv", sampleBill)} {
		policy := got.header.Get("Content-Security-Policy")
		if !strings.HasPrefix(policy, "default-src 'none'; script-src 'self';") || strings.Contains(policy, "unsafe") ||
			got.header.Get("X-Content-Type-Options") != "nosniff" || got.header.Get("Cache-Control") != "no-store" {
			t.Errorf("headers: %v", got.header)
		}
	}
}

func TestThePagesLoadNothingFromElsewhereAndParseNoMarkup(t *testing.T) {
	forbidden := regexp.MustCompile(`https?://[^w]|innerHTML|outerHTML|insertAdjacentHTML|DOMParser|\beval\(|parseFloat|toFixed`)
	must(t, fs.WalkDir(pages, ".", func(name string, _ fs.DirEntry, err error) error {
		if content, _ := fs.ReadFile(pages, name); forbidden.Match(content) {
			t.Errorf("%s holds %s", name, forbidden.Find(content))
		}
		return err
	}))
}

func TestNoPathThatARequestNamesIsRead(t *testing.T) {
	s := start(t)
	const secret = "KEPT_BACK"
	private := filepath.Dir(s.dir)
	data, draft := filepath.Join(private, "data.csv"), filepath.Join(private, "draft.yaml")
	must(t, os.WriteFile(data, []byte("Vessel,Owner\nGULL,"+secret+"\n"), 0o600))
	must(t, os.WriteFile(draft, []byte("title: "+secret+"\nstatus: proposed\nclauses: {}\n"), 0o600))
	tested := "title: Trial\nstatus: proposed\nclauses: {}\ntests:\n  - name: It reads a file\n    data: [../data.csv, " + data + "]\n    expect: {Owner(GULL): X}\n"
	for name, got := range map[string]reply{
		"as data":           s.ask("calc", fmt.Sprintf(`{"terms": ["Owner"], "data": [%s]}`, quoted(data))),
		"as paths":          s.ask("calc", fmt.Sprintf(`{"terms": ["Owner"], "paths": [%s]}`, quoted(data))),
		"as a file's name":  s.ask("calc", `{"terms": ["Owner"]}`, upload{partData, data, ""}),
		"as on":             s.ask("show", fmt.Sprintf(`{"on": %s}`, quoted(draft))),
		"as with":           s.ask("show", fmt.Sprintf(`{"with": [%s]}`, quoted(draft))),
		"as a draft's name": s.ask("versions", fmt.Sprintf(`{"drafts": [{"name": %s, "text": ""}]}`, quoted(draft))),
		"in a draft's test": s.ask("lint", fmt.Sprintf(`{"drafts": [{"name": "trial.yaml", "text": %s}]}`, quoted(tested))),
		"as a page":         s.get("/pages/" + data),
		"above the pages":   s.get("/pages/%2e%2e/%2e%2e/data.csv"),
	} {
		if strings.Contains(got.body, secret) {
			t.Errorf("%s, the file was read: %s", name, got.body)
		}
	}
	s.get("/pages/%2e%2e/server.go").expect(t, http.StatusNotFound)
}

func TestOneVisitorsUploadsAreKeptFromAnother(t *testing.T) {
	s := start(t)
	const cell = `{"cell": "Dues(WEST, 2021-07-01)"}`
	landed := func(tonnes string) []upload {
		return []upload{{partData, "owners.csv", "Vessel,Owner\nGULL,WEST\n"}, {partData, "landed.csv", "Vessel,Day,Tonnes\nGULL,2021-07-01," + tonnes + "\n"}}
	}
	first := s.ask("explain", cell, landed("400")...)
	first.expect(t, http.StatusOK, `"value":"500"`)
	if cookie := first.header.Get("Set-Cookie"); cookie != "" {
		t.Errorf("the server started a session: %s", cookie)
	}
	// The derivation is now cached, and these differ from it only in their files.
	s.ask("explain", cell, landed("800")...).expect(t, http.StatusOK, `"value":"1000"`)
	s.ask("explain", cell, landed("")...).expect(t, http.StatusUnprocessableEntity)
	if got := s.ask("explain", cell); strings.Contains(got.body, "GULL") {
		t.Errorf("a request with no files saw another's: %s", got.body)
	}

	s.ask("calc", `{"terms": ["Secret"], `+withDraft("Secret", "7")+"}").expect(t, http.StatusOK, `[["7"]]`)
	s.ask("calc", `{"terms": ["Secret"], "on": "trial"}`).expect(t, http.StatusUnprocessableEntity)
	if got := s.ask("versions", "{}"); strings.Contains(got.body, "Trial") {
		t.Errorf("another visitor's draft is listed: %s", got.body)
	}
}
