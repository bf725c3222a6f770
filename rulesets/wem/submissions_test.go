package wem_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"github.com/inforce-rules/inforce/engine"
	"github.com/inforce-rules/inforce/rulesets/wem"
)

// asJSON rewrites YAML as JSON, in which a date is text.
func asJSON(t *testing.T, content []byte) []byte {
	var root yaml.Node
	var untag func(*yaml.Node)
	untag = func(node *yaml.Node) {
		if node.Tag == "!!timestamp" {
			node.Tag = "!!str"
		}
		for _, child := range node.Content {
			untag(child)
		}
	}
	var value any
	if err := yaml.Unmarshal(content, &root); err != nil {
		t.Fatal(err)
	} else if untag(&root); root.Decode(&value) != nil {
		t.Fatal("the sample cannot be decoded")
	}
	text, err := json.MarshalIndent(value, "", "\t")
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func meetsSchema(t *testing.T, schema, document []byte) error {
	compiler := jsonschema.NewCompiler()
	parsed, err := jsonschema.UnmarshalJSON(bytes.NewReader(schema))
	if err != nil || compiler.AddResource("kind.json", parsed) != nil {
		t.Fatalf("the schema cannot be read: %v", err)
	}
	value, err := jsonschema.UnmarshalJSON(bytes.NewReader(document))
	if err != nil {
		t.Fatal(err)
	}
	return compiler.MustCompile("kind.json").Validate(value)
}

func TestEachSampleMeetsItsSchemaAndIsValid(t *testing.T) {
	book, err := engine.Load(wem.Files)
	if err != nil {
		t.Fatal(err)
	}
	// Each is valid by date, but for the kind that only a draft has, and under these too.
	rules := map[string][]string{
		"BilateralSubmission": {"", "tranche-6"}, "STEMSubmission": {"", "consolidated-2022", "tranche-6"}, "ResourcePlan": {""},
		"BalancingSubmission": {"balancing-2011"}, "ReserveCapacityOffer": {""}, "Records": {""},
	}
	for _, kind := range book.SubmissionKinds() {
		sample, sampleErr := book.SubmissionSample(kind.Name)
		schema, schemaErr := book.SubmissionSchema(kind.Name)
		if sampleErr != nil || schemaErr != nil || rules[kind.Name] == nil {
			t.Fatalf("%s: %v, %v", kind.Name, sampleErr, schemaErr)
		}
		inJSON := engine.File{Name: "sample.json", Content: asJSON(t, sample.Content)}
		if len(kind.Fields) > 0 { // whose keys show what it is
			inJSON.Content = bytes.Replace(inJSON.Content, []byte(`"submission":`), []byte(`"$schema":`), 1)
		}
		if err := meetsSchema(t, schema, inJSON.Content); err != nil {
			t.Errorf("%s: %v", kind.Name, err)
		} else if meetsSchema(t, schema, bytes.Replace(inJSON.Content, []byte(`": "20`), []byte(`": "x20`), 1)) == nil {
			t.Errorf("%s: the schema takes a date that is not one", kind.Name)
		}
		for i, on := range append(rules[kind.Name], rules[kind.Name][0]) {
			file := sample
			if i == len(rules[kind.Name]) {
				file = inJSON
			}
			got, err := book.Validate(t.Context(), engine.Request{Rules: engine.Choice{On: on}, Data: engine.Data{Sample: true}}, engine.Submission{File: file})
			if err != nil || got.Verdict != engine.VerdictValid {
				t.Errorf("%s on %q: %+v, %v", file.Name, on, got, err)
			}
		}
	}
}

// randomCurves returns a day's curves, with a fault of some kind in about half of its intervals.
func randomCurves(random *rand.Rand) string {
	pick := func(usual string, faults ...string) string {
		if random.IntN(14) == 0 {
			return faults[random.IntN(len(faults))]
		}
		return usual
	}
	var rows strings.Builder
	rows.WriteString("Participant,TradingInterval,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity,PortfolioDemandPrice,PortfolioDemandQuantity\n")
	for interval := range 32 {
		for pair := 1; pair <= 2; pair++ {
			price := func() string { return pick(fmt.Sprint(10*pair), "10", "-200.01", "30.001", "250.01", "400.01", "") }
			quantity := func() string { return pick("20", "-1", "0.05", "0.0005", "80.1", "") }
			fmt.Fprintf(&rows, "EAST,2024-03-01T%02d:%02d,%d,%s,%s,%s,%s\n", 8+interval/2, interval%2*30, pair, price(), quantity(), price(), quantity())
		}
	}
	return rows.String()
}

func TestTheChecksAndTheValidityTermAgree(t *testing.T) {
	book, err := engine.Load(wem.Files)
	if err != nil {
		t.Fatal(err)
	}
	set := map[string]string{"MinimumSTEMPrice": "-200", "MaximumSTEMPrice": "250", "AlternativeMaximumSTEMPrice": "400", "MSC": "100", "MCC": "40",
		"AncillaryServiceEnergy": "0", "FuelDeclarationComplete": "true", "LiquidPricedQuantityLimit": "20", "SupplyCurveQuantityLimit": "100",
		"LiquidPricedQuantity": "0"}
	for _, on := range []string{"amending-2005-08", "consolidated-2022", "tranche-6"} {
		counts := map[string]int{}
		for seed := range uint64(10) {
			file := engine.File{Name: "curves.csv", Content: []byte(randomCurves(rand.New(rand.NewPCG(seed, 0))))}
			request := engine.Request{Rules: engine.Choice{On: on}, Data: engine.Data{Set: set}}
			validation, err := book.Validate(t.Context(), request, engine.Submission{File: file, Except: []string{"stem-in-time"}})
			if err != nil || len(validation.Undecided) > 0 {
				t.Fatalf("%s, seed %d: %+v, %v", on, seed, validation, err)
			}
			request.Data.Files = []engine.File{file}
			result, err := book.Calc(t.Context(), request, "STEMSubmissionValid")
			if err != nil {
				t.Fatal(err)
			}
			for row := range result.Tables[0].Rows() {
				broken := slices.ContainsFunc(validation.Breaches, func(b engine.Breach) bool { return slices.Contains(b.Members, row[1]) })
				if counts[row[2]]++; broken == (row[2] == "true") {
					t.Errorf("%s, seed %d: STEMSubmissionValid%v, but the checks disagree", on, seed, row)
				}
			}
		}
		if counts["true"] < 50 || counts["false"] < 50 {
			t.Errorf("%s: the curves are too one-sided to show much: %v", on, counts)
		}
	}
}
