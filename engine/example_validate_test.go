package engine_test

import (
	"context"
	"fmt"
	"log"

	"github.com/inforce-rules/inforce/engine"
)

func ExampleRulebook_Validate() {
	book, err := engine.Open("../testdata/tenders")
	if err != nil {
		log.Fatal(err)
	}
	tender := engine.File{Name: "tender.csv", Content: []byte("Vessel,Tide,Step,Price\nGULL,2021-07-01T06:00,1,9.99\n")}
	validation, err := book.Validate(context.Background(), engine.Request{Data: engine.Data{Sample: true}}, engine.Submission{File: tender})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(validation.Verdict)
	for _, breach := range validation.Breaches {
		fmt.Printf("%s: clause %s: %s It is %s %s.\n", breach.Place, breach.Clause, breach.Message, breach.Limit.Value, breach.Limit.Unit)
	}
	// Output:
	// invalid
	// tender.csv:2: clause 5.1: A price may not be below the floor. It is 10 $/m.
}
