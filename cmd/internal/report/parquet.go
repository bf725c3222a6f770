package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/parquet-go/parquet-go"
)

// A DECIMAL(38, 18) holds exactly the numbers that a rulebook has.
const (
	decimalDigits = 38
	decimalPlaces = 18
	decimalBytes  = 16
)

func writeParquet(r *Report, w *bufio.Writer) error {
	table := flatten(r.Tables)
	types := storedTypes(table)
	schema, units := orderedGroup{Group: parquet.Group{}}, map[string]string{}
	for i, column := range table.Columns {
		schema.Group[column.Name] = parquet.Optional(parquetNode(types[i]))
		schema.order = append(schema.order, column.Name)
		if column.Unit != "" {
			units[column.Name] = column.Unit
		}
	}
	about, err := json.Marshal(map[string]any{"units": units, "basis": r.record()})
	if err != nil {
		return err
	}
	writer := parquet.NewWriter(w, parquet.NewSchema("inforce", schema), parquet.Compression(&parquet.Snappy),
		parquet.MaxRowsPerRowGroup(1<<18), parquet.KeyValueMetadata("inforce", string(about)))
	rows := []parquet.Row{make(parquet.Row, len(types))}
	for row := range table.Rows {
		for i, field := range row {
			rows[0][i] = parquet.NullValue().Level(0, 0, i)
			if field == "" {
				continue
			}
			value, ok := parquetValue(types[i], field)
			if !ok {
				return fmt.Errorf("%s holds %q, which is not a %s", table.Columns[i].Name, field, types[i])
			}
			rows[0][i] = value.Level(0, 1, i)
		}
		if _, err := writer.WriteRows(rows); err != nil {
			return err
		}
	}
	return writer.Close()
}

// storedTypes keeps a column of times as text if one of them needs its offset, as when the clocks go back.
func storedTypes(table Table) []Type {
	types := make([]Type, len(table.Columns))
	for i, column := range table.Columns {
		types[i] = column.Type
	}
	for row := range table.Rows {
		if !slices.Contains(types, DateTime) {
			break
		}
		for i, field := range row {
			if types[i] == DateTime && len(field) > len("2006-01-02T15:04:05") {
				types[i] = Text
			}
		}
	}
	return types
}

// orderedGroup keeps its columns in the table's order, where a [parquet.Group] sorts them by name.
type orderedGroup struct {
	parquet.Group
	order []string
}

func (g orderedGroup) Fields() []parquet.Field {
	fields := g.Group.Fields()
	slices.SortFunc(fields, func(a, b parquet.Field) int { return slices.Index(g.order, a.Name()) - slices.Index(g.order, b.Name()) })
	return fields
}

func parquetNode(t Type) parquet.Node {
	switch t {
	case Number:
		return parquet.Decimal(decimalPlaces, decimalDigits, parquet.FixedLenByteArrayType(decimalBytes))
	case Boolean:
		return parquet.Leaf(parquet.BooleanType)
	case Date, Month:
		return parquet.Date()
	case DateTime:
		return parquet.TimestampAdjusted(parquet.Millisecond, false)
	}
	return parquet.Encoded(parquet.String(), &parquet.RLEDictionary)
}

func parquetValue(t Type, field string) (parquet.Value, bool) {
	switch t {
	case Number:
		whole, fraction, _ := strings.Cut(field, ".")
		count, ok := new(big.Int).SetString(whole+fraction+strings.Repeat("0", max(0, decimalPlaces-len(fraction))), 10)
		if !ok || len(fraction) > decimalPlaces || count.BitLen() >= 8*decimalBytes {
			return parquet.Value{}, false
		}
		if count.Sign() < 0 { // two's complement
			count.Add(count, new(big.Int).Lsh(big.NewInt(1), 8*decimalBytes))
		}
		return parquet.FixedLenByteArrayValue(count.FillBytes(make([]byte, decimalBytes))), true
	case Boolean:
		return parquet.BooleanValue(field == "true"), true
	case Date, Month:
		day, ok := wallTime(field)
		return parquet.Int32Value(int32(day.Unix() / (24 * 60 * 60))), ok
	case DateTime:
		moment, ok := wallTime(field)
		return parquet.Int64Value(moment.UnixMilli()), ok
	}
	return parquet.ByteArrayValue([]byte(field)), true
}
