package workbench

import (
	"context"
	"io"
	"net/http"
	"runtime"
	"strings"
	"testing"
	"time"
)

// eventually waits for a condition. Its patience is a guard against hanging, and not a measure of speed.
func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

func (s *site) hasRoomToCalculate() bool {
	if !s.capacity.calculating.TryAcquire(1) {
		return false
	}
	s.capacity.calculating.Release(1)
	return true
}

// occupy starts a calculation that never ends, and returns the way for its client to leave.
func (s *site) occupy() (leave func()) {
	ctx, leave := context.WithCancel(s.t.Context())
	r := s.request(ctx, "calc", endless, upload{partData, "owners.csv", "Vessel,Owner\nGULL,NORTH\n"})
	r.ContentLength, r.Body = -1, io.NopCloser(io.MultiReader(r.Body, strings.NewReader(strings.Repeat("\r\n", 5000)))) // a form may have an epilogue
	go send(r)                                                                                                          //nolint:errcheck // it fails when the client leaves
	eventually(s.t, "the calculation starts", func() bool { return !s.hasRoomToCalculate() })
	return leave
}

func TestABodyPastTheLimitIsRefused(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Upload = 2000 })
	large := upload{partData, "landed.csv", strings.Repeat("GULL,2021-07-01,1\n", 200)}
	s.ask("calc", sampleBill, large).expect(t, http.StatusRequestEntityTooLarge, `"code":"upload"`, "--max-upload")

	unsized := s.request(t.Context(), "calc", sampleBill, large)
	unsized.ContentLength, unsized.Body = -1, io.NopCloser(unsized.Body)
	s.do(unsized).expect(t, http.StatusRequestEntityTooLarge, `"code":"upload"`)
	s.ask("calc", sampleBill).expect(t, http.StatusOK, sampleBills)
}

func TestTooManyFilesAreRefused(t *testing.T) {
	files := make([]upload, maxFiles+1)
	for i := range files {
		files[i] = upload{partData, "a.csv", ""}
	}
	start(t).ask("calc", sampleBill, files...).expect(t, http.StatusRequestEntityTooLarge, "limit of 1000 files")
}

func TestARequestPastItsTimeIsStopped(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Time, c.Limits.Runs = 300*time.Millisecond, 1 })
	s.ask("calc", endless).expect(t, http.StatusServiceUnavailable, `"code":"time"`, "--max-time")
	eventually(t, "its turn is given up", s.hasRoomToCalculate)
}

func TestAnUploadThatStallsIsStopped(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Time = 100 * time.Millisecond })
	stalled, sender := io.Pipe()
	defer sender.Close()
	r := s.request(t.Context(), "calc", sampleBill)
	r.ContentLength, r.Body = -1, stalled
	s.do(r).expect(t, http.StatusServiceUnavailable, `"code":"time"`)
}

func TestWorkStopsWhenTheClientLeaves(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Time, c.Limits.Runs = time.Hour, 1 })
	leave := s.occupy()
	s.ask("show", `{"names": ["3.1"]}`).expect(t, http.StatusOK, "one dollar fifty") // reading does not wait behind it
	leave()
	eventually(t, "the calculation stops", s.hasRoomToCalculate)
	s.ask("calc", sampleBill).expect(t, http.StatusOK, sampleBills)
}

func TestAFullServerSaysSoAtOnce(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Open, c.Limits.Runs = 1, 1 })
	defer s.occupy()()
	got := s.ask("calc", sampleBill)
	if got.expect(t, http.StatusServiceUnavailable, `"code":"busy"`); got.header.Get("Retry-After") == "" {
		t.Error("there is no Retry-After")
	}
}

func TestARunIsHeldToItsShareOfMemory(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Memory = 256 << 20 })
	s.ask("calc", hungry).expect(t, http.StatusUnprocessableEntity, "limit")
	s.ask("calc", sampleBill).expect(t, http.StatusOK, sampleBills)
}

// hungry asks for 77 million cells.
var hungry = `{"terms": ["Vast"], "from": "2021-01-01", "to": "2021-12-31", ` + withDraft("Vast(h in HalfHour, d in Day, m in Month)", "if Day(h) < d and Month(h) < m { 1 } else { 2 }") + "}"

func TestWorkStopsWhenTheHeapOutgrowsItsLimit(t *testing.T) {
	const limit = 256 << 20
	s := start(t, func(c *Config) { c.Limits.Memory, c.Limits.Runs = limit, 1 })
	replies := make(chan reply)
	go func() {
		got, _ := send(s.request(t.Context(), "calc", endless)) // a failure shows as status 0
		replies <- got
	}()
	eventually(t, "the calculation starts", func() bool { return !s.hasRoomToCalculate() })
	ballast := make([]byte, limit)
	(<-replies).expect(t, http.StatusServiceUnavailable, `"code":"memory"`)
	runtime.KeepAlive(ballast)
	s.ask("calc", sampleBill).expect(t, http.StatusOK, sampleBills)
}
