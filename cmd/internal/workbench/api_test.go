package workbench

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
)

// example is a call to an operation, and texts that its answer holds.
type example struct {
	body  string
	holds []string
	files []upload
}

func examples() map[string]example {
	const july = `"sample": true, "from": "2021-07-01", "to": "2021-07-02"`
	says := func(body string, holds ...string) example { return example{body: body, holds: holds} }
	return map[string]example{
		"status":   says("", `"watching":true`),
		"versions": says(`{}`, `"id":"allowance"`, `"id":"fees-2022"`),
		"show":     says(`{"on": "2021-07-01", "names": ["Rate"]}`, "twenty-five"),
		"history":  says(`{"clause": "3.1"}`, `{"mark":"inserted","text":"fifty"}`),
		"terms":    says(`{"words": ["bill"]}`, `"head":"Bill(o in Operator, m in Month)"`),
		"typeset":  says(`{"equations": [{"head": "X", "formula": "a / 2"}]}`, `"tag":"mfrac"`),
		"diff":     says(`{"to": {"on": "rise"}}`, `"before":"1.25","after":"1.5"`),
		"lint":     says("{"+withDraft("Broken", "Rte")[len(`"on": "trial", `):]+"}", `"severity":"error"`, "Rte"),
		"draft":    says(`{"amends": "rise", "edits": [{"clause": "3.1", "name": "Rate", "text": "2"}]}`, `is: 2\n`, `unit: $/t`),
		"inputs":   says(`{"terms": ["Bill"]}`, `"term":"Owner"`, `"term":"Tonnes"`),
		"missing":  says(`{"terms": ["Bill"], "sample": true}`, `"first":["GULL","2021-07-03"],"last":["GULL","2021-07-31"],"cells":29`),
		"calc":     says(sampleBill, sampleBills),
		"impact": says(`{"terms": ["Dues"], "with": ["allowance"], "views": [{"by": ["Operator"]}], `+july+"}",
			`"rows":[["NORTH","27","10.75","-16.25"],["SOUTH","14","1.5","-12.5"]]`, `"net":["41","12.25","-28.75"]`),
		"consequences": says(`{"terms": ["Dues"], "with": ["later"], "drafts": [{"name": "later.yaml", "text": `+quoted(laterPayment)+`}]}`, `"name":"PaymentDue"`, "later"),
		"explain":      says(`{"cell": "Dues(NORTH, 2021-07-02)", `+july+"}", `"value":"12"`, `"working":"1.5 * 8"`),
		"contrast":     says(`{"cell": "Dues(NORTH, 2021-07-02)", "with": ["allowance"], `+july+"}", `"change":"-7.5"`),
		"timeline":     says(`{"from": "2021-07-01", "to": "2021-07-31", "who": ["Operator"]}`, `"due":"2021-07-14"`),
		"submissions":  says(`{}`, `"name":"Manifest"`),
		"sample":       says(`{"kind": "Manifest"}`, `tonnes: 12`),
		"validate":     {`{}`, []string{`"verdict":"invalid"`, `"clause":"6.2"`, `"value":"50.01"`}, []upload{{partSubmission, "gull.yaml", manifest + "50.01\n"}}},
		"runs":         says(`{}`, `"sequence":2`),
		"run":          says(`{"run": "2021-07/1"}`, `"recipient":"NORTH","term":"Bill","value":"27`),
		"statement":    says(`{"run": "2021-07", "recipient": "SOUTH"}`, `"difference":"10`, `"data":"30`, `"rules":"-20`),
		"trace":        says(`{"run": "2021-07", "cell": "Tonnes(SKUA, 2021-07-03)"}`, `"file":"late.csv","line":2`),
	}
}

const laterPayment = `
title: Later Payment
status: proposed
amends: rise
clauses:
  "3.3":
    edit: true
    timelines:
      PaymentDue(m in Month): {who: Operator, is: "addDays(lastDay(m), 15, BusinessDay)"}
`

// served is the OpenAPI document as a client gets it.
type served struct {
	t        *testing.T
	compiler *jsonschema.Compiler
	Paths    map[string]map[string]struct {
		Parameters []struct{ Schema struct{ Enum []string } }
		Responses  map[string]struct{ Content map[string]any }
	}
}

func (s *site) openAPI() *served {
	text := s.get("/openapi.json").body
	document := &served{t: s.t, compiler: jsonschema.NewCompiler()}
	must(s.t, json.Unmarshal([]byte(text), document))
	whole, err := jsonschema.UnmarshalJSON(strings.NewReader(text))
	must(s.t, err)
	for _, schema := range whole.(map[string]any)["components"].(map[string]any)["schemas"].(map[string]any) {
		schema.(map[string]any)["additionalProperties"] = false // clients must allow for new keys, but none may go undescribed
	}
	must(s.t, document.compiler.AddResource("openapi.json", whole))
	return document
}

func (d *served) check(path, method, part, text string) {
	d.t.Helper()
	schema, err := d.compiler.Compile(fmt.Sprintf("openapi.json#/paths/%s/%s/%s/content/application~1json/schema", strings.ReplaceAll(path, "/", "~1"), method, part))
	must(d.t, err)
	value, err := jsonschema.UnmarshalJSON(strings.NewReader(text))
	must(d.t, err)
	if err := schema.Validate(value); err != nil {
		d.t.Errorf("%s, %s: %v", path, part, err)
	}
}

func TestEveryOperationAnswersAsTheDocumentSays(t *testing.T) {
	s := start(t)
	s.settleTwice()
	document, calls := s.openAPI(), examples()
	if len(document.Paths) != len(calls) {
		t.Errorf("the document has %v, and the examples are %v", slices.Sorted(maps.Keys(document.Paths)), slices.Sorted(maps.Keys(calls)))
	}
	for name, call := range calls {
		path, method := "/api/v1/"+name, "get"
		if call.body != "" {
			method = "post"
			document.check(path, method, "requestBody", call.body)
			refused := s.ask(name, `{"misspelt": true}`)
			refused.expect(t, http.StatusBadRequest, "/misspelt is not known")
			document.check(path, method, "responses/400", refused.body)
		}
		got := s.ask(name, call.body, call.files...)
		got.expect(t, http.StatusOK, call.holds...)
		document.check(path, method, "responses/200", got.body)

		route := document.Paths[path][method]
		for _, parameter := range route.Parameters {
			for _, format := range parameter.Schema.Enum {
				file := s.ask(name+"?format="+format, call.body, call.files...)
				_, described := route.Responses["200"].Content[file.header.Get("Content-Type")]
				if file.expect(t, http.StatusOK); !described || !strings.HasSuffix(file.header.Get("Content-Disposition"), "."+format) {
					t.Errorf("%s as %s has the headers %v", name, format, file.header)
				}
			}
		}
	}
}

func TestAnUnclearRequestIsRefused(t *testing.T) {
	s := start(t)
	for body, reason := range map[string]string{
		`{"terms": ["Rate"], "set": {"Rate": 0.1}}`:              "/set/Rate has the wrong type",
		`{"terms": ["Rate"], "set": {"Rate": "1", "Rate": "2"}}`: "duplicate",
		`{"terms": ["Rate"], "On": "original"}`:                  "/On is not known",
		`{"terms": ["Rate"]} {"on": "original"}`:                 "cannot be read",
		`{"terms": []}`:                                          "at least one term",
		`{"terms": ["Rate"], "views": [{"offset": -1}]}`:         "cannot be negative",
	} {
		s.ask("calc", body).expect(t, http.StatusBadRequest, reason)
	}
	s.ask("calc?format=docx", sampleBill).expect(t, http.StatusBadRequest, "not offered")
	s.ask("calc", sampleBill, upload{"file", "a.csv", ""}).expect(t, http.StatusBadRequest, `a part \"file\"`)
	s.ask("calc", `{"terms": ["Bil"]}`).expect(t, http.StatusUnprocessableEntity, "Bill")
	s.ask("calc", sampleBill, upload{partData, "late.csv", "Vessel,Day,Tonnes\nGULL,2021-07-03,lots\n"}).
		expect(t, http.StatusUnprocessableEntity, `"file":"late.csv","line":2`)
	s.ask("validate", "{}").expect(t, http.StatusBadRequest, "one file")
	s.ask("nothing", "{}").expect(t, http.StatusNotFound, "/openapi.json")
}

func TestALongTableComesInPagesOrIsRefused(t *testing.T) {
	s := start(t)
	years := `{"terms": ["One"], "from": "2022-01-01", "to": "2027-12-31", ` + withDraft("One(h in HalfHour)", "1") // 2,191 days
	s.ask("calc", years+"}").expect(t, http.StatusUnprocessableEntity, "limit of 100000 rows")
	s.ask("calc", years+`, "views": [{"offset": 48, "limit": 1}]}`).expect(t, http.StatusOK, `"rows":[["2022-01-02T00:00","1"]],"rowCount":105168`)
	s.ask("calc?format=csv", years+"}").expect(t, http.StatusOK, "2027-12-31T23:30,1\n")
}

func TestAnswersFollowTheRulebooksFiles(t *testing.T) {
	s := start(t)
	const rate = `{"cell": "Rate"}`
	s.ask("explain", rate).expect(t, http.StatusOK, `"value":"1.5"`)
	s.rewrite("rise.yaml", "is: 1.5}", "is: 1.75")
	s.ask("explain", rate).expect(t, http.StatusUnprocessableEntity, "rise.yaml")
	s.ask("status", "").expect(t, http.StatusOK, `"faults"`)
	s.rewrite("rise.yaml", "is: 1.75", "is: 1.875}")
	s.ask("explain", rate).expect(t, http.StatusOK, `"value":"1.875"`)
}
