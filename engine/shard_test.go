package engine

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"testing"
)

// nearQueue calculates each shard in this process, from its bytes alone.
type nearQueue struct {
	outcomes   map[string][]byte
	calculated []string // labels
	returned   int      // shards that came back without an outcome
}

func (q *nearQueue) Send(ctx context.Context, shard Shard) (string, error) {
	ticket := fmt.Sprintf("%x", sha256.Sum256(slices.Concat(shard.Parts...)))
	if _, known := q.outcomes[ticket]; known {
		return ticket, nil
	} else if q.outcomes == nil {
		q.outcomes = map[string][]byte{}
	}
	outcome, err := shard.Calculate(ctx)
	if q.outcomes[ticket], q.calculated = outcome, append(q.calculated, shard.Label); len(outcome) == 0 {
		q.returned++
	}
	return ticket, err
}

func (q *nearQueue) Receive(_ context.Context, ticket string) ([]byte, error) {
	return q.outcomes[ticket], nil
}

// transcript returns all that a run tells its user.
func transcript(result *Result, err error) string {
	if err != nil {
		return "failed: " + err.Error()
	}
	var text strings.Builder
	fmt.Fprintln(&text, result.From, result.To, result.Rulesets, result.Files, result.Notices)
	for _, table := range result.Tables {
		fmt.Fprintln(&text, table.Term, table.Indices, table.Values)
		for row := range table.Rows() {
			fmt.Fprintln(&text, strings.Join(row, ","))
		}
	}
	return text.String()
}

// Which cells of a circle are blamed depends on which is met first, with or without shards.
func circles(transcript string) bool { return strings.Contains(transcript, "go round in a circle") }

// shardTally counts what the trials of shards came to.
type shardTally struct{ runs, cut, failed, sent, widened int }

type runner func(context.Context, Request, ...string) (*Result, error)

// compare runs a request as one, in shards, and through a queue.
func (n *shardTally) compare(c *trial, run runner, request Request, cells int64, terms ...string) {
	want, queue := transcript(run(c.Context(), request, terms...)), &nearQueue{}
	request.ShardCells, request.Progress = cells, func(stage string, done, _ int64) {
		if strings.HasSuffix(stage, "shards") && done == 1 && request.Queue == nil {
			n.cut++
		}
	}
	for _, request.Queue = range []Queue{nil, queue} {
		if got := transcript(run(c.Context(), request, terms...)); got != want && (!circles(got) || !circles(want)) {
			c.Fatalf("%v from %s, with the queue %T, gives\n%s\nand unsharded\n%s", terms, request.From, request.Queue, got, want)
		}
	}
	if n.runs++; strings.HasPrefix(want, "failed") {
		n.failed++
	} else {
		n.sent, n.widened = n.sent+len(queue.calculated), n.widened+queue.returned
	}
}

func TestShardsChangeNothing(t *testing.T) {
	var n shardTally
	eachTrial(t, *seedCount/2, func(c *trial) {
		longer, drafted := c.request, c.request
		longer.From, longer.To = "2023-03-28", "2023-04-16" // past the data, where cells are missing or filled
		drafted.Rules.With = []string{"amendment@2023-04-08"}
		for _, term := range c.Terms {
			n.compare(c, c.book.Calc, c.request, 150, term)
			n.compare(c, c.book.Calc, longer, 1, term)
		}
		n.compare(c, c.book.Calc, c.request, 1, c.Terms...)
		n.compare(c, c.book.Impact, drafted, 1, c.Terms[:2]...)
	})
	if t.Logf("%+v", n); *seedCount >= 40 && (n.cut < n.runs/3 || n.failed < n.runs/10 || n.failed > n.runs*3/4 || n.sent < n.runs || n.widened == 0 || n.widened > n.sent/4) {
		t.Error("the invented runs are too much alike to show anything")
	}
}
