package engine_test

import (
	"context"
	"fmt"
	"log"

	"github.com/inforce-rules/inforce/engine"
)

func ExampleRulebook_Explain() {
	ctx := context.Background()
	book, err := engine.Open("../testdata/harbour")
	if err != nil {
		log.Fatal(err)
	}
	explanation, err := book.Explain(ctx, engine.Request{Data: engine.Data{Sample: true}}, "Dues(NORTH, 2021-07-01)")
	if err != nil {
		log.Fatal(err)
	}
	dues, err := explanation.Tree(ctx, engine.Focus{Depth: 1})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s = %s = %s, under clause %s\n", dues.Label, dues.Working, dues.Value, dues.Clause)

	// A folded step is opened by its path, with no need to read the data again.
	sum, err := explanation.Tree(ctx, engine.Focus{Path: dues.Parts[1].Path, Depth: 1})
	if err != nil {
		log.Fatal(err)
	}
	for _, member := range sum.Parts[:2] {
		fmt.Printf("%s: %s\n", member.Label, member.Value)
	}
	// Output:
	// Dues(NORTH, 2021-07-01) = 1.25 * 12 = 15, under clause 3.2
	// v = GULL: 10
	// v = TERN: 2
}

func ExampleRulebook_Contrast() {
	ctx := context.Background()
	book, err := engine.Open("../testdata/harbour")
	if err != nil {
		log.Fatal(err)
	}
	request := engine.Request{Rules: engine.Choice{With: []string{"allowance"}}, Data: engine.Data{Sample: true}}
	contrast, err := book.Contrast(ctx, request, "Dues(SOUTH, 2021-07-02)")
	if err != nil {
		log.Fatal(err)
	}
	dues, err := contrast.Tree(ctx, engine.Focus{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("from %s to %s: %s\n", dues.Before.Working, dues.After.Working, dues.Change)
	// Output: from 1.5 * 6 to 1.5 * 1: -7.5
}

func ExampleRulebook_Timeline() {
	book, err := engine.Open("../testdata/harbour")
	if err != nil {
		log.Fatal(err)
	}
	timeline, err := book.Timeline(context.Background(), engine.Request{From: "2021-07-01", To: "2021-07-31"}, engine.DutyFilter{})
	if err != nil {
		log.Fatal(err)
	}
	for _, deadline := range timeline.Deadlines {
		fmt.Println(deadline.Due, deadline.What, deadline.Members)
	}
	for _, duty := range timeline.Undated {
		fmt.Println(duty.Term, "needs", duty.Needs)
	}
	// Output:
	// 2021-07-14 Pay the month's dues [2021-06]
	// InspectionDue needs [Arrived]
}

func ExampleRulebook_Test() {
	book, err := engine.Open("../testdata/harbour")
	if err != nil {
		log.Fatal(err)
	}
	results, err := book.Test(context.Background(), engine.TestFilter{Words: []string{"rises"}})
	if err != nil {
		log.Fatal(err)
	}
	for _, result := range results {
		fmt.Printf("%s: %d failures\n", result.Name, len(result.Failures))
	}
	// Output: The rate rises on 2 July 2021: 0 failures
}
