package report

import (
	"bufio"
	"crypto/sha256"
	"fmt"
	"strings"
	"time"
	"unicode/utf8"
)

// Event is an entry in a calendar.
type Event struct {
	// Key names the entry whatever its date, so that a calendar program moves it on a second import and makes no copy.
	Key                  string
	Summary, Description string
	At                   time.Time
	AllDay               bool // only the date of At counts
}

const (
	calendarDate    = "20060102"
	calendarInstant = "20060102T150405Z"
	calendarWidth   = 75 // bytes to a line
)

// writeCalendar writes the events as RFC 5545 lays down.
func writeCalendar(r *Report, w *bufio.Writer) error {
	w.WriteString("BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//inforce//timeline//EN\r\nCALSCALE:GREGORIAN\r\n")
	stamp := time.Now().UTC().Format(calendarInstant)
	for _, event := range r.Events {
		identity := sha256.Sum256([]byte(event.Key))
		fmt.Fprintf(w, "BEGIN:VEVENT\r\nUID:%x@inforce\r\nDTSTAMP:%s\r\n", identity[:16], stamp)
		if event.AllDay {
			fmt.Fprintf(w, "DTSTART;VALUE=DATE:%s\r\nDTEND;VALUE=DATE:%s\r\n",
				event.At.Format(calendarDate), event.At.AddDate(0, 0, 1).Format(calendarDate))
		} else {
			fmt.Fprintf(w, "DTSTART:%s\r\n", event.At.UTC().Format(calendarInstant))
		}
		writeFolded(w, "SUMMARY:"+calendarText(event.Summary))
		writeFolded(w, "DESCRIPTION:"+calendarText(event.Description))
		w.WriteString("TRANSP:TRANSPARENT\r\nEND:VEVENT\r\n")
	}
	_, err := w.WriteString("END:VCALENDAR\r\n")
	return err
}

var calendarEscapes = strings.NewReplacer(`\`, `\\`, ";", `\;`, ",", `\,`)

func calendarText(text string) string {
	lines := strings.Split(strings.ToValidUTF8(text, "\uFFFD"), "\n")
	for i, line := range lines {
		lines[i] = calendarEscapes.Replace(Printable(line))
	}
	return strings.Join(lines, `\n`)
}

// writeFolded breaks a long line between characters. A space starts each continuation.
func writeFolded(w *bufio.Writer, line string) {
	for len(line) > calendarWidth {
		end := calendarWidth
		for !utf8.RuneStart(line[end]) {
			end--
		}
		w.WriteString(line[:end] + "\r\n")
		line = " " + line[end:]
	}
	w.WriteString(line + "\r\n")
}
