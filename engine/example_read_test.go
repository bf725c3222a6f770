package engine_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/inforce-rules/inforce/engine"
)

func ExampleRulebook_Diff() {
	book, err := engine.Open("../testdata/harbour")
	if err != nil {
		log.Fatal(err)
	}
	diff, err := book.Diff(context.Background(), engine.Choice{On: "original"}, engine.Choice{On: "rise"})
	if err != nil {
		log.Fatal(err)
	}
	for _, parameter := range diff.Parameters {
		fmt.Printf("clause %s: %s goes from %s to %s %s\n", parameter.Clause, parameter.Name, parameter.Before, parameter.After, parameter.Unit)
	}
	// Output:
	// clause 3.1: Rate goes from 1.25 to 1.5 $/t
}

func ExampleRulebook_WithDrafts() {
	book, err := engine.Open("../testdata/harbour")
	if err != nil {
		log.Fatal(err)
	}
	const draft = `title: Free berths
status: proposed
amends: rise
clauses:
  "9.1":
    text: Berths are free.
`
	drafted, err := book.WithDrafts(engine.File{Name: "berths.yaml", Content: []byte(draft)})
	if err != nil {
		log.Fatal(err)
	}
	extract, err := drafted.Show(engine.Choice{On: "berths"}, "9.1")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(extract.Clauses[0].Text)

	_, err = book.WithDrafts(engine.File{Name: "berths.yaml", Content: []byte(draft + "    titel: Berths")})
	if refused, ok := errors.AsType[*engine.Error](err); ok {
		fmt.Println(refused.Faults[0].Line, refused.Faults[0].Hint)
	}
	// Output:
	// Berths are free.
	// 7 did you mean title?
}
