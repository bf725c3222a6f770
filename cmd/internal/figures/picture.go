package figures

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/inforce-rules/inforce/cmd/internal/report"
)

// The measures of a chart, in the units of its view box.
const (
	pictureWidth = 800
	plotHeight   = 240
	letterWidth  = 7
	legendHeight = 26
	longestLabel = 34 // in letters
)

// picture is a chart as the shapes that draw it.
type picture struct {
	Title, Caption string
	Height         float64
	Paths          []path
	Labels         []label
}

type path struct{ Class, Colour, Data, Tip string }

type label struct {
	X, Y         float64
	Anchor, Text string
}

func (p *picture) say(x, y float64, anchor, text string) {
	p.Labels = append(p.Labels, label{math.Round(x), math.Round(y), anchor, text})
}

func (p *picture) rule(class string, x1, y1, x2, y2 float64) {
	p.Paths = append(p.Paths, path{Class: class, Data: fmt.Sprintf("M%.1f %.1fL%.1f %.1f", x1, y1, x2, y2)})
}

func (p *picture) box(colour int, tip string, x1, y1, x2, y2 float64) {
	p.Paths = append(p.Paths, path{"bar", "#" + report.Palette[colour], fmt.Sprintf("M%.1f %.1fH%.1fV%.1fH%.1fZ", x1, y1, x2, y2, x1), tip})
}

func (p *picture) diamond(colour int, tip string, x, y float64) {
	p.Paths = append(p.Paths, path{"mark", "#" + report.Palette[colour], fmt.Sprintf("M%.1f %.1fl4.5 4.5l-4.5 4.5l-4.5 -4.5Z", x, y-4.5), tip})
}

// plot is a chart's figures, as lengths and as they are written.
type plot struct {
	picture
	keys, names []string
	lengths     [][]float64 // by row and series
	texts       [][]string
	ticks       []float64
}

// draw returns a table's chart, or nil if it has none or nothing to show. The second table is the first as it is written.
func draw(g grid, shown report.Table) *picture {
	if g.Chart == nil {
		return nil
	}
	p, low, high := &plot{picture: picture{Title: g.Chart.Title, Caption: report.Column{Name: "Change", Unit: g.Columns[g.changes].Unit}.Heading()}}, 0.0, 0.0
	texts := grid{Table: shown}.all()
	for i, row := range g.all() {
		p.keys, p.lengths, p.texts = append(p.keys, report.Printable(row[0])), append(p.lengths, nil), append(p.texts, nil)
		for _, column := range g.Chart.Series {
			value := length(row[column])
			p.lengths[i], p.texts[i], low, high = append(p.lengths[i], value), append(p.texts[i], texts[i][column]), min(low, value), max(high, value)
		}
	}
	if low == high {
		return nil
	}
	for _, column := range g.Chart.Series {
		p.names = append(p.names, report.Printable(g.Columns[column].Name))
	}
	if p.ticks = ticks(low, high); g.Chart.Kind == report.Bars {
		p.drawBars()
	} else {
		p.drawAcross(g.Chart.Kind == report.Lines)
	}
	return &p.picture
}

// ticks returns round values that span a range.
func ticks(low, high float64) (ticks []float64) {
	const most = 6
	step := math.Pow(10, math.Floor(math.Log10((high-low)/most)))
	for _, factor := range []float64{2, 2.5, 2} {
		if (high-low)/step > most {
			step *= factor
		}
	}
	for n := math.Floor(low / step); n <= math.Ceil(high/step); n++ {
		ticks = append(ticks, n*step)
	}
	return ticks
}

func (p *plot) tickText(value float64) string {
	places := max(0, int(math.Ceil(-math.Log10(p.ticks[1]-p.ticks[0])-1e-9)))
	if value == 0 {
		return "0"
	}
	return written(strconv.FormatFloat(value, 'f', places, 64), places, true)
}

// along returns where a value lies between the places of the first and last tick.
func (p *plot) along(value, first, last float64) float64 {
	return first + (last-first)*(value-p.ticks[0])/(p.ticks[len(p.ticks)-1]-p.ticks[0])
}

func tickClass(value float64) string { return map[bool]string{true: "zero", false: "tick"}[value == 0] }

// isNet reports whether a series is the net of the two before it, and so is marked on their bars.
func isNet(series int) bool { return series == 2 }

func (p *plot) tip(row, series int) string {
	return p.keys[row] + ", " + p.names[series] + ": " + p.texts[row][series]
}

// colour tells falls from rises, which their direction does too.
func colour(value float64) int { return map[bool]int{true: 1}[value < 0] }

func (p *plot) legend(x float64) {
	if len(p.names) == 1 {
		return
	}
	for series, name := range p.names {
		if y := p.Height + legendHeight/2; isNet(series) {
			p.diamond(series, name, x+5, y)
		} else {
			p.box(series, name, x, y-5, x+10, y+5)
		}
		p.say(x+16, p.Height+legendHeight/2, "start", name)
		x += 90
	}
	p.Height += legendHeight
}

func clipped(text string, most int) string {
	if letters := []rune(text); len(letters) > most {
		return string(letters[:most-1]) + "…"
	}
	return text
}

func room(texts []string, most int) (width float64) {
	for _, text := range texts {
		width = max(width, float64(len([]rune(clipped(text, most)))*letterWidth))
	}
	return width + 16
}

func (p *plot) drawBars() {
	const top, rowHeight, right = 24, 26, pictureWidth - 40
	left := room(p.keys, longestLabel) + 20
	p.Height = top + rowHeight*float64(len(p.keys)) + 4
	for _, tick := range p.ticks {
		x := p.along(tick, left, right)
		p.rule(tickClass(tick), x, top, x, p.Height)
		p.say(x, top/2, "middle", p.tickText(tick))
	}
	for row, key := range p.keys {
		y := top + rowHeight*(float64(row)+0.5)
		p.say(left-12, y, "end", clipped(key, longestLabel))
		for series, value := range p.lengths[row] {
			if x := p.along(value, left, right); isNet(series) {
				p.diamond(series, p.tip(row, series), x, y)
			} else {
				p.box(colour(value), p.tip(row, series), p.along(0, left, right), y-8, x, y+8)
			}
		}
	}
	p.legend(left)
}

// drawAcross draws the rows from left to right, as columns or as a line for each series.
func (p *plot) drawAcross(lines bool) {
	const top, bottom = 10, 10 + plotHeight
	var texts []string
	for _, tick := range p.ticks {
		texts = append(texts, p.tickText(tick))
	}
	left, right := room(texts, longestLabel), pictureWidth-30.0
	if lines {
		right -= room(p.names, longestLabel/2)
	}
	for i, tick := range p.ticks {
		y := p.along(tick, bottom, top)
		p.rule(tickClass(tick), left, y, right, y)
		p.say(left-8, y, "end", texts[i])
	}
	width := (right - left) / float64(len(p.keys))
	xs, every := make([]float64, len(p.keys)), int(math.Ceil(room(p.keys, longestLabel)/width))
	for row, key := range p.keys {
		xs[row] = left + width*(float64(row)+0.5)
		if lines && len(xs) > 1 { // by value, since a sweep's last step may be short
			first, last := length(p.keys[0]), length(p.keys[len(xs)-1])
			xs[row] = left + width/2 + (right-left-width)*(length(key)-first)/(last-first)
		}
		if row%every == 0 {
			p.rule("zero", xs[row], bottom, xs[row], bottom+5)
			p.say(xs[row], bottom+16, "middle", key)
		}
	}
	if p.Height = bottom + 28; lines {
		p.drawLines(xs, right, top, bottom)
		return
	}
	for row, x := range xs {
		for series, value := range p.lengths[row] {
			if y := p.along(value, bottom, top); isNet(series) {
				p.diamond(series, p.tip(row, series), x, y)
			} else {
				p.box(colour(value), p.tip(row, series), x-min(width*0.38, 30), p.along(0, bottom, top), x+min(width*0.38, 30), y)
			}
		}
	}
	p.legend(left)
}

// drawLines names each line at its end, so that none is known by its colour alone.
func (p *plot) drawLines(xs []float64, right, top, bottom float64) {
	const lineHeight = 14
	last, order := p.lengths[len(xs)-1], make([]int, len(p.names))
	for series := range order {
		order[series] = series
	}
	slices.SortStableFunc(order, func(a, b int) int { return int(math.Copysign(1, last[b]-last[a])) })
	free := top
	for _, series := range order {
		var data []string
		for row, x := range xs {
			if y := p.along(p.lengths[row][series], bottom, top); p.texts[row][series] != "" {
				data = append(data, fmt.Sprintf("%.1f %.1f", x, y))
				p.diamond(series, p.tip(row, series), x, y)
			}
		}
		if data == nil {
			continue
		}
		y := max(free, p.along(last[series], bottom, top))
		p.Paths = append(p.Paths, path{"line", "#" + report.Palette[series], "M" + strings.Join(data, "L"), p.names[series]},
			path{"lead", "#" + report.Palette[series], fmt.Sprintf("M%sL%.1f %.1f", data[len(data)-1], right+4, y), ""})
		p.say(right+8, y, "start", clipped(p.names[series], longestLabel/2))
		free, p.Height = y+lineHeight, max(p.Height, y+lineHeight)
	}
}
