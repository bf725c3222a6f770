package main

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// quietTime is how long a run goes before it shows its progress.
const quietTime = 500 * time.Millisecond

// progress draws a bar for each stage of a long run. A failure to draw is no reason to stop the run, and is passed over.
type progress struct {
	screen io.Writer
	from   time.Time
	stage  string
	bar    *progressbar.ProgressBar
}

// showProgress sets a request's progress function if screen is a terminal, and returns the function that clears the bar.
func showProgress(screen io.Writer, report *func(stage string, done, total int64)) (clearBar func()) {
	p := &progress{screen: screen, from: time.Now().Add(quietTime)}
	if isTerminal(screen) {
		*report = p.update
	}
	return p.clear
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

func (p *progress) update(stage string, done, total int64) {
	if total <= 0 || time.Now().Before(p.from) {
		return
	}
	if p.bar == nil || stage != p.stage || total != p.bar.GetMax64() {
		p.clear()
		p.stage = stage
		p.bar = progressbar.NewOptions64(total, progressbar.OptionSetWriter(p.screen), progressbar.OptionSetDescription(stage),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish(), progressbar.OptionSetPredictTime(false))
	}
	_ = p.bar.Set64(min(done, total))
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
		p.bar = nil
	}
}
