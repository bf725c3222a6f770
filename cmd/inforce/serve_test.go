package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"strings"
	"testing"
)

func TestServeAnswersAtTheAddressThatItPrintsUntilInterrupted(t *testing.T) {
	t.Setenv(tokenVariable, "")
	ctx, interrupt := context.WithCancel(t.Context())
	printed, stdout := io.Pipe()
	root, status := newRoot(), make(chan int)
	root.SetArgs([]string{"serve", "--addr", "127.0.0.1:0", "--rules", "../../testdata/harbour"})
	root.SetOut(stdout)
	root.SetErr(t.Output())
	go func() {
		code := execute(ctx, root)
		stdout.Close()
		status <- code
	}()
	defer func() {
		if interrupt(); <-status != statusDone {
			t.Error("an interrupted server did not end cleanly")
		}
	}()
	address, err := bufio.NewReader(printed).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	response, err := http.Post(strings.TrimSpace(address)+"api/v1/calc", "application/json", strings.NewReader(`{"terms": ["Rate"], "on": "original"}`))
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if body, _ := io.ReadAll(response.Body); !strings.Contains(string(body), `"rows":[["1.25"]]`) {
		t.Errorf("the answer is %s", body)
	}
}
