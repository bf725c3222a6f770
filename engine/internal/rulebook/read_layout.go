package rulebook

import (
	"slices"
	"time"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

func (l *loader) readLayouts(values []yamlfile.Node) {
	for _, pair := range yamlfile.Join(values) {
		layout := &Layout{ID: pair.Key.Words(), Pos: pair.Key.Pos()}
		if slices.ContainsFunc(pair.Value.Into(new(diag.List)).Pairs(), func(p yamlfile.Pair) bool { return p.Key.Words() == "format" }) {
			l.readMeterLayout(layout, pair.Value)
		} else {
			l.readTableLayout(layout, pair.Value)
		}
		l.book.Layouts = append(l.book.Layouts, layout)
	}
}

func (l *loader) readTableLayout(layout *Layout, node yamlfile.Node) {
	fields := node.Fields("title", "columns", "ignore", "by", "numbers", "day", "time")
	layout.Title, layout.Ignore = fields.Get("title").Words(), fields.Get("ignore").Texts()
	layout.By, layout.Day = fields.Get("by").Words(), fields.Get("day").Words()
	for _, pair := range fields.Need("columns").Pairs() {
		layout.Columns = append(layout.Columns, l.readLayoutColumn(layout, pair)...)
	}
	if layout.By != "" && !slices.ContainsFunc(layout.Columns, func(c LayoutColumn) bool { return c.When != "" }) {
		fields.Get("by").Errorf("no column depends on %s", layout.By).WithHint("give one `cases`, or remove `by`")
	}
	if numbers := fields.Get("numbers"); numbers.Exists() {
		if layout.Numbers = l.dimension(numbers, numbers.Words()); layout.Numbers != nil && !layout.Numbers.Base().Numbered {
			numbers.Errorf("%s is not a numbered entity", numbers.Words())
		}
	}
	if spread := fields.Get("time"); spread.Exists() {
		parts := spread.Fields("period", "date", "hour", "interval")
		layout.Time = &LayoutTime{l.periodInHour(parts.Need("period")), parts.Need("date").Words(), parts.Need("hour").Words(), parts.Need("interval").Words()}
	}
}

func (l *loader) readLayoutColumn(layout *Layout, pair yamlfile.Pair) []LayoutColumn {
	column := LayoutColumn{Heading: pair.Key.Words(), Pos: pair.Value.Pos()}
	if !pair.Value.IsMapping() {
		column.Name = pair.Value.Words()
		checkName(pair.Value, column.Name)
		return []LayoutColumn{column}
	}
	fields := pair.Value.Fields("term", "cases", "note")
	column.Note = fields.Get("note").Words()
	cases := fields.Get("cases")
	if !cases.Exists() {
		column.Name = fields.Need("term").Words()
		return []LayoutColumn{column}
	}
	if layout.By == "" || fields.Get("term").Exists() {
		cases.Errorf("`cases` stands in place of `term`, and needs the layout's `by` to name the column that chooses among them")
	}
	var columns []LayoutColumn
	for _, each := range cases.Pairs() {
		column.When, column.Name, column.Pos = each.Key.Words(), each.Value.Words(), each.Value.Pos()
		if checkName(each.Value, column.Name) && l.book.Dimensions[column.Name] != nil {
			each.Value.Errorf("%s is not a term, so it cannot depend on %s", column.Name, layout.By)
		}
		columns = append(columns, column)
	}
	return columns
}

// periodInHour returns the period that a node names, of which an hour must hold a whole number.
func (l *loader) periodInHour(node yamlfile.Node) *Dimension {
	dimension := l.dimension(node, node.Words())
	if dimension != nil && (dimension.Period == nil || dimension.Period.Step != period.Minutes || 3600%dimension.Period.Seconds != 0) {
		node.Errorf("%s is not a period that divides an hour", dimension.Name)
	}
	return dimension
}

func (l *loader) readMeterLayout(layout *Layout, node yamlfile.Node) {
	fields := node.Fields("title", "format", "entity", "period", "timezone", "channels")
	fields.Need("format").OneOf("nem12")
	if slices.ContainsFunc(l.book.Layouts, func(other *Layout) bool { return other.Meters != nil }) {
		fields.Get("format").Errorf("another layout already has this format")
	}
	entity := fields.Need("entity")
	meters := &MeterLayout{Entity: l.dimension(entity, entity.Words()), Period: l.periodInHour(fields.Need("period"))}
	layout.Title, layout.Meters = fields.Get("title").Words(), meters
	if meters.Entity != nil && !meters.Entity.Named() {
		entity.Errorf("%s is not an entity whose members have names", entity.Words())
	}
	if zone := fields.Get("timezone"); zone.Exists() {
		clock, err := time.Parse("-07:00", zone.Words())
		if err != nil {
			zone.Errorf(`%q is not an offset such as "+10:00"`, zone.Words())
		}
		_, offset := clock.Zone()
		meters.Offset = new(int64(offset))
	}
	for _, pair := range fields.Need("channels").Pairs() {
		channel, letter := pair.Value.Fields("term", "unit"), pair.Key.Words()
		if len(letter) != 1 || letter[0] < 'A' || letter[0] > 'Z' {
			pair.Key.Errorf("%q is not the capital letter that starts a channel's suffix, such as E", letter)
			continue
		}
		meters.Channels = append(meters.Channels, MeterChannel{letter[0], channel.Need("term").Words(), channel.Need("unit").Words(), pair.Value.Pos()})
	}
}
