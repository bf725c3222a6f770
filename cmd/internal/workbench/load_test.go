package workbench

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/inforce-rules/inforce/engine"
)

// client has data of its own, so that an answer meant for another would show.
type client struct {
	operator string
	files    []upload
	// bill and saving are in halves of a dollar, under the rate of $1.50 and the draft's allowance of five tonnes.
	bill, saving int
}

func newClient(number int) client {
	c, random := client{operator: fmt.Sprint("OPERATOR_", number)}, rand.New(rand.NewPCG(1, uint64(number)))
	var owners, landed strings.Builder
	owners.WriteString("Vessel,Owner\n")
	landed.WriteString("Vessel,Day,Tonnes\n")
	for vessel := range 300 {
		fmt.Fprintf(&owners, "V%d,%s\n", vessel, c.operator)
		for day := 1; day <= 31; day++ {
			tonnes := random.IntN(40)
			fmt.Fprintf(&landed, "V%d,2021-08-%02d,%d\n", vessel, day, tonnes)
			c.bill, c.saving = c.bill+3*tonnes, c.saving+3*min(tonnes, 5)
		}
	}
	c.files = []upload{{partData, "owners.csv", owners.String()}, {partData, "landed.csv", landed.String()}}
	return c
}

func dollars(halves int) string { return fmt.Sprint(halves/2) + strings.Repeat(".5", halves%2) }

// errand is a request and what its answer must hold. One with no answer must be refused or abandoned.
type errand struct{ op, body, answer string }

func (c client) errands() []errand {
	bill := dollars(c.bill)
	return []errand{
		{"calc", `{"terms": ["Bill"]}`, fmt.Sprintf(`"rows":[["%s","2021-08","%s"]]`, c.operator, bill)},
		{"calc?format=csv", `{"terms": ["Bill"]}`, fmt.Sprintf("Operator,Month,Bill\n%s,2021-08,%s\n", c.operator, bill)},
		{"impact", `{"terms": ["Bill"], "with": ["allowance"]}`, fmt.Sprintf(`"2021-08","%s","%s","-%s"]]`, bill, dollars(c.bill-c.saving), dollars(c.saving))},
		{"explain", fmt.Sprintf(`{"cell": "Bill(%s, 2021-08)"}`, c.operator), fmt.Sprintf(`"value":"%s"`, bill)},
		{"calc", hungry, ""},
		{"calc", endless, ""},
	}
}

// run reports whether an errand was answered. Its error is anything but a right answer or a clean refusal.
func (c client) run(s *site, e errand) (answered bool, err error) {
	ctx := s.t.Context()
	if e.body == endless {
		var leave func()
		ctx, leave = context.WithTimeout(ctx, 100*time.Millisecond)
		defer leave()
	}
	got, err := send(s.request(ctx, e.op, e.body, c.files...))
	if e.body == endless && errors.Is(err, context.DeadlineExceeded) {
		return false, nil
	} else if err != nil {
		return false, err
	}
	var refusal engine.Error
	switch refused := json.Unmarshal([]byte(got.body), &refusal) == nil && len(refusal.Faults) > 0; {
	case got.status == http.StatusOK && e.answer != "" && strings.Contains(got.body, e.answer):
		return true, nil
	case refused && got.status == http.StatusServiceUnavailable && got.header.Get("Retry-After") != "":
		return false, nil
	case refused && got.status == http.StatusUnprocessableEntity && e.body == hungry:
		return false, nil
	}
	return false, fmt.Errorf("%s of %s: status %d: %.300s", e.op, c.operator, got.status, got.body)
}

// The clients are more than the server admits, and each tries again until it has every answer.
func TestFiftyClientsGetRightAnswersOrCleanRefusals(t *testing.T) {
	const clients, memory = 50, 256 << 20
	s := start(t, func(c *Config) {
		c.Limits = Limits{Upload: 1 << 20, Time: time.Minute, Runs: 2, Open: 32, Memory: memory}
	})
	var answers, others, peak atomic.Int64
	var working sync.WaitGroup
	for number := range clients {
		working.Go(func() {
			c := newClient(number)
			errands := c.errands()
			for i := range errands {
				for e := errands[(i+number)%len(errands)]; ; time.Sleep(200 * time.Millisecond) {
					answered, err := c.run(s, e)
					if err != nil {
						t.Error(err)
						return
					} else if answered {
						answers.Add(1)
						break
					} else if others.Add(1); e.answer == "" {
						break
					}
				}
			}
		})
	}
	go func() {
		for ; t.Context().Err() == nil; time.Sleep(time.Millisecond) {
			peak.Store(max(peak.Load(), heapBytes()))
		}
	}()
	working.Wait()
	t.Logf("%d right answers, %d requests refused or abandoned, and a peak heap of %d MiB with the clients'", answers.Load(), others.Load(), peak.Load()>>20)
	if answers.Load() != 4*clients || peak.Load() > memory*3/2 {
		t.Errorf("want %d answers, in a heap near %d MiB or below", 4*clients, memory>>20)
	}
	eventually(t, "all work has stopped", func() bool { return s.capacity.open.TryAcquire(32) })
}
