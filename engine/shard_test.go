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

func TestShardsChangeNothing(t *testing.T) {
	var runs, cut, failed, sent, widened int
	eachTrial(t, *seedCount/2, func(c *trial) {
		// Before and after the data too, where cells are missing or filled.
		for i, days := range [][2]string{{c.request.From, c.request.To}, {"2023-03-28", "2023-04-16"}} {
			for _, terms := range append(slices.Collect(slices.Chunk(c.Terms, 1)), c.Terms) {
				request, run := c.request, c.book.Calc
				if request.From, request.To = days[0], days[1]; len(terms) > 1 && i == 0 {
					request.Rules, run = Choice{With: []string{"amendment@2023-04-08"}}, c.book.Impact
				}
				want := transcript(run(c.Context(), request, terms...))
				for _, queue := range []*nearQueue{nil, {}} {
					request.ShardCells = []int64{1, 150}[(i+len(terms))%2]
					request.Progress = func(stage string, done, _ int64) {
						if strings.HasSuffix(stage, "shards") && done == 1 && queue == nil {
							cut++
						}
					}
					if queue != nil {
						request.Queue = queue
					}
					if got := transcript(run(c.Context(), request, terms...)); got != want && !(circles(got) && circles(want)) {
						c.Fatalf("%v from %s, with a queue %t, gives\n%s\nand unsharded\n%s", terms, days[0], queue != nil, got, want)
					} else if queue != nil && !strings.HasPrefix(want, "failed") {
						sent, widened = sent+len(queue.calculated), widened+queue.returned
					}
				}
				if runs++; strings.HasPrefix(want, "failed") {
					failed++
				}
			}
		}
	})
	if t.Logf("%d runs: %d cut, %d failed, %d shards sent, %d of them widened", runs, cut, failed, sent, widened); *seedCount >= 40 && (cut < runs/3 || failed < runs/10 || failed > runs*3/4 || sent < runs || widened == 0 || widened > sent/4) {
		t.Error("the invented runs are too much alike to show anything")
	}
}
