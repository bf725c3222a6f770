package report

import (
	"bufio"
	"encoding/csv"
	"strings"
)

func writeCSV(r *Report, w *bufio.Writer) error {
	table := flatten(r.Tables)
	writer := csv.NewWriter(w)
	fields := make([]string, len(table.Columns))
	for i, column := range table.Columns {
		fields[i] = guard(column.Name)
	}
	if err := writer.Write(fields); err != nil {
		return err
	}
	for row := range table.Rows {
		for i, field := range row {
			if fields[i] = field; table.Columns[i].Type == Text {
				fields[i] = guard(field)
			}
		}
		if err := writer.Write(fields); err != nil {
			return err
		}
	}
	writer.Flush()
	return writer.Error()
}

// guard puts an apostrophe before text that a spreadsheet would run as a formula. Text that looks guarded already gets
// one more, so that the data reader can always take one off.
func guard(text string) string {
	if bare := strings.TrimLeft(text, "'"); bare != "" && strings.ContainsRune("=+-@\t\r", rune(bare[0])) {
		return "'" + text
	}
	return text
}
