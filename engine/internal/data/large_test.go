package data

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/table"
)

var newYear = time.Date(2021, 1, 1, 8, 0, 0, 0, time.UTC)

// grid writes a row for each of outer × inner, in an order that arrange may change.
func grid(header string, outer, inner int, arrange func([][2]int), row func(file []byte, i, j int) []byte) string {
	var order [][2]int
	for i := range outer {
		for j := range inner {
			order = append(order, [2]int{i, j})
		}
	}
	if arrange != nil {
		arrange(order)
	}
	file := []byte(header + "\n")
	for _, at := range order {
		file = append(row(file, at[0], at[1]), '\n')
	}
	return string(file)
}

func shuffled(order [][2]int) {
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(order), func(i, j int) { order[i], order[j] = order[j], order[i] })
}

func transposed(order [][2]int) {
	outer := order[len(order)-1][0] + 1
	for n := range order {
		order[n] = [2]int{n % outer, n / outer}
	}
}

func thousandths(i, j int) number.Number {
	return number.FromScaled(int64((i*7919+j*104729)%400000-50000), 3)
}

func appendHalfHour(file []byte, n int) []byte {
	return newYear.Add(time.Duration(n)*30*time.Minute).AppendFormat(file, "2006-01-02T15:04")
}

func powerFile(vessels, halfHours int, arrange func([][2]int)) string {
	return grid("Vessel,HalfHour,Power,Returned", vessels, halfHours, arrange, func(file []byte, v, n int) []byte {
		file = append(appendHalfHour(fmt.Appendf(file, "VESSEL%03d,", v), n), ',')
		return thousandths(n, v).Append(append(thousandths(v, n).Append(file), ','))
	})
}

var orders = []struct {
	name    string
	arrange func([][2]int)
}{{"in order", nil}, {"transposed", transposed}, {"shuffled", shuffled}}

func TestRowsMayComeInAnyOrderOnAnyCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(5))
	const vessels, halfHours = 40, 7000
	book := harbour(t, "")
	term := signatures(book, "Power")[0]
	for _, order := range orders {
		file := powerFile(vessels, halfHours, order.arrange)
		lines := strings.Split(file, "\n")
		store := mustLoad(t, book, Input{Sources: sources(file), Needed: signatures(book)})
		first, _ := store.ParseMember(term.Dimensions[1], "2021-01-01T08:00")
		for v := range vessels {
			name := fmt.Sprintf("VESSEL%03d", v)
			for n := range halfHours {
				page, entry := store.Supply(term).Layers[0].Find(term.Dimensions, cells.Key{store.Symbols.Intern(name), first + int32(n)})
				if page == nil || page.At(entry) != thousandths(v, n) || number.Abs64(page.Ints[entry]) > page.Bound ||
					!strings.HasPrefix(lines[store.Origin(page.Origins[entry]).Line-1], string(appendHalfHour([]byte(name+","), n))) {
					t.Fatalf("%s: half-hour %d of %s is wrong", order.name, n, name)
				}
			}
		}
	}
}

func TestTheEarliestFaultIsReportedOnAnyCores(t *testing.T) {
	book := harbour(t, "")
	lines := strings.Split(powerFile(12, 2500, nil), "\n")
	lines[9000], lines[13000], lines[20000] = "VESSEL000,2021-01-01T08:00,1,", "VESSEL000,never,1,1", `"open`
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, cores := range []int{1, 2, 8, 8, 8} {
		runtime.GOMAXPROCS(cores)
		_, err := load(book, strings.Join(lines, "\n"))
		same(t, "error", fmt.Sprint(err), "1.csv:9001: Power(VESSEL000, 2021-01-01T08:00) is 1 here, but -50 at 1.csv:2; keep one of them")
	}
}

func TestAConflictAmongShuffledRowsNamesBothLines(t *testing.T) {
	file := powerFile(40, 7000, shuffled)
	again := strings.Split(strings.Split(file, "\n")[250000], ",")
	_, err := load(harbour(t, ""), file+again[0]+","+again[1]+",1000,\n"+strings.Join(strings.Split(file, "\n")[1:5000], "\n"))
	same(t, "error", fmt.Sprint(err), fmt.Sprintf("1.csv:280002: Power(%s, %s) is 1000 here, but %s at 1.csv:250001; keep one of them", again[0], again[1], again[2]))
}

func TestALateRowSettlesTheHabitsOfEarlyOnes(t *testing.T) {
	file := "Vessel;Day;Tonnes\n" + strings.Repeat("GULL;2/1/2021;1.250\n", 30000) + "GULL;2/13/2021;0,5\n"
	checkReads(t, harbour(t, "date_order: day-month"), []reads{{name: "month first", file: file, cells: "Tonnes(GULL, 2021-02-01)=1250 Tonnes(GULL, 2021-02-13)=0.5"}})
}

// BenchmarkLoad loads a year of half-hours, beside encoding/csv merely splitting the same file.
func BenchmarkLoad(b *testing.B) {
	book := harbour(b, "")
	run := func(name string, makeFile func() string) {
		b.Run(name, func(b *testing.B) {
			file := []byte(makeFile())
			b.SetBytes(int64(len(file)))
			b.ReportAllocs()
			for b.Loop() {
				mustLoad(b, book, Input{Sources: []table.Source{table.FromBytes("year.csv", file)}, Needed: signatures(book)})
			}
		})
	}
	for _, order := range orders {
		run(order.name, func() string { return powerFile(200, 17520, order.arrange) })
	}
	run("quoted", func() string {
		return strings.NewReplacer("\nVESSEL", "\n\"VESSEL", ",2021-", "\",2021-", ",2022-", "\",2022-").Replace(powerFile(200, 17520, nil))
	})
	run("lists", func() string {
		return grid("HalfHour,Pair,Price,Quantity", 17520, 300, nil, func(file []byte, n, k int) []byte {
			return thousandths(k, n).Append(append(thousandths(n, k).Append(fmt.Appendf(appendHalfHour(file, n), ",%d,", k+1)), ','))
		})
	})
	b.Run("peer encoding/csv", func(b *testing.B) {
		file := []byte(powerFile(200, 17520, nil))
		b.SetBytes(int64(len(file)))
		for b.Loop() {
			reader := csv.NewReader(bytes.NewReader(file))
			reader.ReuseRecord = true
			for err := error(nil); err == nil; {
				_, err = reader.Read()
			}
		}
	})
}
