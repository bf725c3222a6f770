package table

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"time"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/format"
)

// valueWriter appends a value's text.
type valueWriter func([]byte, parquet.Value) []byte

func writerFor(t parquet.Type) valueWriter {
	if t.LogicalType() == nil {
		return appendPlain
	}
	switch logical := t.LogicalType().Value.(type) {
	case *format.DecimalType:
		return func(text []byte, v parquet.Value) []byte { return appendDecimal(text, v, int(logical.Scale)) }
	case *format.DateType:
		return func(text []byte, v parquet.Value) []byte {
			return time.Unix(int64(v.Int32())*24*60*60, 0).UTC().AppendFormat(text, time.DateOnly)
		}
	case *format.TimestampType:
		return func(text []byte, v parquet.Value) []byte {
			return appendMoment(text, timestamp(v.Int64(), logical.Unit), logical.IsAdjustedToUTC)
		}
	case *format.IntType:
		if logical.IsSigned {
			break
		}
		return func(text []byte, v parquet.Value) []byte {
			if v.Kind() == parquet.Int32 {
				return strconv.AppendUint(text, uint64(v.Uint32()), 10)
			}
			return strconv.AppendUint(text, v.Uint64(), 10)
		}
	}
	return appendPlain
}

func appendPlain(text []byte, v parquet.Value) []byte {
	switch v.Kind() {
	case parquet.Boolean:
		return strconv.AppendBool(text, v.Boolean())
	case parquet.Int32:
		return strconv.AppendInt(text, int64(v.Int32()), 10)
	case parquet.Int64:
		return strconv.AppendInt(text, v.Int64(), 10)
	case parquet.Int96: // a timestamp of the old kind: nanoseconds, then the Julian day
		const julian1970 = 2440588
		parts := v.Int96()
		return appendMoment(text, time.Unix((int64(parts[2])-julian1970)*24*60*60, int64(parts[1])<<32|int64(parts[0])), false)
	case parquet.Float:
		return appendBinary(text, float64(v.Float()), 32)
	case parquet.Double:
		return appendBinary(text, v.Double(), 64)
	}
	return append(text, v.ByteArray()...)
}

func appendBinary(text []byte, value float64, bits int) []byte {
	if math.IsNaN(value) { // how data frames say that there is no value
		return text
	}
	return append(text, decimalOf(value, bits)...)
}

func timestamp(n int64, unit format.TimeUnit) time.Time {
	switch unit.Value.(type) {
	case *format.MilliSeconds:
		return time.UnixMilli(n)
	case *format.MicroSeconds:
		return time.UnixMicro(n)
	}
	return time.Unix(0, n)
}

func appendMoment(text []byte, moment time.Time, inUTC bool) []byte {
	text = moment.UTC().AppendFormat(text, time.RFC3339Nano)
	if !inUTC {
		text = text[:len(text)-len("Z")]
	}
	return text
}

func appendDecimal(text []byte, v parquet.Value, scale int) []byte {
	var room [48]byte
	var digits []byte
	if kind := v.Kind(); kind == parquet.Int32 || kind == parquet.Int64 {
		digits = appendPlain(room[:0], v)
	} else {
		raw := v.ByteArray()
		n := new(big.Int).SetBytes(raw)
		if len(raw) > 0 && raw[0] >= 0x80 { // two's complement
			n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(8*len(raw))))
		}
		digits = n.Append(room[:0], 10)
	}
	if digits[0] == '-' {
		text, digits = append(text, '-'), digits[1:]
	}
	for scale > 0 && len(digits) > 1 && digits[len(digits)-1] == '0' {
		digits, scale = digits[:len(digits)-1], scale-1
	}
	if whole := len(digits) - scale; whole > 0 && scale >= 0 {
		if text = append(text, digits[:whole]...); scale > 0 {
			text = append(append(text, '.'), digits[whole:]...)
		}
		return text
	} else if scale > 0 && scale <= 18 {
		return append(append(text, "0.000000000000000000"[:2-whole]...), digits...)
	}
	return fmt.Appendf(text, "%se%d", string(digits), -scale)
}
