package report

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/parquet-go/parquet-go"
	"github.com/xuri/excelize/v2"
)

func everyType() *Report {
	return &Report{Basis: []Fact{{"Data", "landed.csv"}}, Notices: []string{"3.1 is held in part"}, Tables: []Table{{
		Name: "Dues", About: "What is owed.", Keys: 4,
		Columns: []Column{{Name: "Vessel"}, {Name: "Month", Type: Month}, {Name: "Day", Type: Date}, {Name: "HalfHour", Type: DateTime},
			{Name: "Late", Type: Boolean}, {Name: "Dues", Type: Number, Unit: "$"}},
		Rows: slices.Values([][]string{
			{"=1+1", "2021-07", "2021-07-01", "2021-07-01T08:30", "true", "-0.000000000000000001"},
			{" <_x0041_> ", "1970-01", "1899-12-31", "1970-01-01T00:00", "", "12345678901234567890.123456789012345678"},
		}),
	}}}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestAWorkbookHasRealDatesExactNumbersAndItsBasis(t *testing.T) {
	book := must(excelize.OpenReader(strings.NewReader(written(t, everyType(), Workbook))))
	expectEqual(t, book.GetSheetList(), []string{"Dues", BasisSheet})
	expectEqual(t, must(book.GetRows("Dues", excelize.Options{RawCellValue: true})), [][]string{
		{"Vessel", "Month", "Day", "HalfHour", "Late", "Dues ($)"},
		{"=1+1", "44378", "44378", "44378.35416666667", "1", "-0.000000000000000001"},
		{" <_x0041_> ", "25569", "1899-12-31", "25569", "", "12345678901234567890.123456789012345678"},
	})
	expectEqual(t, must(book.GetRows("Dues"))[1][:5], []string{"=1+1", "2021-07", "2021-07-01", "2021-07-01 08:30", "TRUE"})
	expectEqual(t, must(book.GetCellFormula("Dues", "A2")), "")
	expectEqual(t, must(book.GetRows(BasisSheet))[1:], [][]string{{"Data", "landed.csv"}, {"Table Dues", "What is owed."}, {"Note", "3.1 is held in part"}})
}

func TestALongTableRunsOnToAnotherSheet(t *testing.T) {
	var out bytes.Buffer
	table := byVessel("Dues/Fees", []string{"A", "1"}, []string{"B", "2"}, []string{"C", "3"})
	if err := (&workbook{archive: zip.NewWriter(&out), mostRows: 3}).write(&Report{Tables: []Table{table}}); err != nil {
		t.Fatal(err)
	}
	book := must(excelize.OpenReader(&out))
	expectEqual(t, book.GetSheetList(), []string{"Dues Fees", "Dues Fees 2", BasisSheet})
	expectEqual(t, must(book.GetRows("Dues Fees 2")), [][]string{{"Vessel", "Dues/Fees ($)"}, {"C", "3"}})
}

func TestParquetKeepsTypesOrderAndEveryDigit(t *testing.T) {
	content := strings.NewReader(written(t, everyType(), Parquet))
	file := must(parquet.OpenFile(content, content.Size()))
	var columns []string
	for _, field := range file.Schema().Fields() {
		columns = append(columns, field.Name()+" "+field.Type().String())
	}
	expectEqual(t, columns, []string{"Vessel STRING", "Month DATE", "Day DATE", "HalfHour TIMESTAMP(isAdjustedToUTC=false,unit=MILLIS)",
		"Late BOOLEAN", "Dues DECIMAL(38,18)"})
	rows := make([]parquet.Row, 2)
	if n, err := file.RowGroups()[0].Rows().ReadRows(rows); n != 2 || (err != nil && !errors.Is(err, io.EOF)) {
		t.Fatal(n, err)
	}
	expectEqual(t, fmt.Sprintf("%v %x", rows[0][:5], rows[0][5].ByteArray()), "[=1+1 18809 18809 1625128200000 true] "+strings.Repeat("ff", 16))
	expectEqual(t, fmt.Sprintf("%t %x", rows[1][4].IsNull(), rows[1][5].ByteArray()), "true 0949b0f6f0023313c4499050de38f34e")
	if about, _ := file.Lookup("inforce"); !strings.Contains(about, `"units":{"Dues":"$"}`) || !strings.Contains(about, "landed.csv") {
		t.Errorf("the file says of itself: %s", about)
	}
}
