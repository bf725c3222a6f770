package engine_test

import (
	"context"
	"fmt"
	"log"

	"github.com/inforce-rules/inforce/engine"
)

func ExampleRulebook_Calc() {
	book, err := engine.Open("../testdata/harbour")
	if err != nil {
		log.Fatal(err)
	}
	// The rate rises from 1.25 to 1.5 on 2 July, and each day is calculated under its own rules.
	request := engine.Request{Data: engine.Data{Sample: true}, Views: []engine.View{{}, {By: []string{"Operator"}}}}
	result, err := book.Calc(context.Background(), request, "Dues")
	if err != nil {
		log.Fatal(err)
	}
	for _, table := range result.Tables {
		for row := range table.Rows() {
			fmt.Println(row)
		}
	}
	// Output:
	// [NORTH 2021-07-01 15]
	// [NORTH 2021-07-02 12]
	// [SOUTH 2021-07-01 5]
	// [SOUTH 2021-07-02 9]
	// [NORTH 27]
	// [SOUTH 14]
}

func ExampleRulebook_Impact() {
	book, err := engine.Open("../testdata/quay")
	if err != nil {
		log.Fatal(err)
	}
	result, err := book.Impact(context.Background(), engine.Request{
		Rules: engine.Choice{With: []string{"review"}},
		Data:  engine.Data{Sample: true},
		Views: []engine.View{{By: []string{"Owner"}}, {By: []string{engine.ByClause}}},
	}, "Dues")
	if err != nil {
		log.Fatal(err)
	}
	byOwner, byClause := result.Tables[0], result.Tables[1]
	for row := range byOwner.Rows() {
		fmt.Printf("%s goes from %s to %s\n", row[0], row[1], row[2])
	}
	fmt.Println("net change:", byOwner.Summary.Net[2])
	for row := range byClause.Rows() {
		fmt.Printf("clause %s: %s\n", row[0], row[1])
	}
	// Output:
	// NORTH goes from 80 to 84
	// SOUTH goes from 26 to 27
	// net change: 5
	// clause 1: 53
	// clause 2 (with 5): -48
}
