package check

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/google/cel-go/common/types"
	"github.com/google/cel-go/common/types/ref"
	"github.com/google/cel-go/common/types/traits"

	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

const arithmetic = traits.AdderType | traits.SubtractorType | traits.MultiplierType | traits.DividerType | traits.ModderType | traits.NegatorType

var (
	numberType  = rulebook.Type{Kind: rulebook.Number}
	booleanType = rulebook.Type{Kind: rulebook.Boolean}
	textType    = rulebook.Type{Kind: rulebook.Text}
	dateType    = rulebook.Type{Kind: rulebook.Date}
	instantType = rulebook.Type{Kind: rulebook.DateTime}

	celNumber = types.NewOpaqueType("number").WithTraits(arithmetic | traits.ComparerType)

	errOverflow = errors.New("overflow: a number reaches 10^20 in size")
	errByZero   = errors.New("division by zero")
)

// asSeen returns a type as a condition sees it, to which a numbered member is a number.
func asSeen(t rulebook.Type) rulebook.Type {
	if t.Kind == rulebook.Member && t.Dimension.Numbered {
		return numberType
	}
	return t
}

func celType(t rulebook.Type) *types.Type {
	switch t = asSeen(t); t.Kind {
	case rulebook.Number:
		return celNumber
	case rulebook.Boolean:
		return types.BoolType
	case rulebook.Text:
		return types.StringType
	}
	return types.NewOpaqueType(t.String()).WithTraits(traits.ComparerType)
}

// exact is a number, a date, a datetime or a member inside CEL, held as a cell holds it.
type exact struct {
	of    rulebook.Type
	value number.Number
}

func decimal(x number.Number) exact { return exact{numberType, x} }

func coded(t rulebook.Type, code int64) exact { return exact{asSeen(t), number.FromInt(code)} }

func numberIn(value ref.Val) number.Number { return value.(exact).value }

func codeIn(value ref.Val) int64 {
	code, _ := numberIn(value).Int()
	return code
}

func (x exact) Type() ref.Type { return celType(x.of) }

func (x exact) Value() any { return x.value }

func (x exact) ConvertToNative(to reflect.Type) (any, error) {
	return nil, fmt.Errorf("a %s cannot become %v", x.of, to)
}

func (x exact) ConvertToType(to ref.Type) ref.Val {
	return types.NewErr("a %s cannot become a %s", x.of, to.TypeName())
}

func (x exact) Equal(other ref.Val) ref.Val {
	y, isExact := other.(exact)
	return types.Bool(isExact && x == y)
}

func (x exact) Compare(other ref.Val) ref.Val { return types.Int(x.value.Cmp(numberIn(other))) }

func (x exact) Negate() ref.Val { return decimal(x.value.Neg()) }

func (x exact) Add(other ref.Val) ref.Val { return inRange(x.value.Add(numberIn(other))) }

func (x exact) Subtract(other ref.Val) ref.Val { return inRange(x.value.Sub(numberIn(other))) }

func (x exact) Multiply(other ref.Val) ref.Val { return inRange(x.value.Mul(numberIn(other))) }

func (x exact) Divide(other ref.Val) ref.Val { return divided(x.value.Div, numberIn(other)) }

func (x exact) Modulo(other ref.Val) ref.Val { return divided(x.value.Mod, numberIn(other)) }

func divided(by func(number.Number) (number.Number, bool), divisor number.Number) ref.Val {
	if divisor.Sign() == 0 {
		return types.WrapErr(errByZero)
	}
	return inRange(by(divisor))
}

func inRange(result number.Number, fits bool) ref.Val {
	if !fits {
		return types.WrapErr(errOverflow)
	}
	return decimal(result)
}
