package ledger

import "github.com/cockroachdb/apd/v3"

// decimal reads an amount that the engine wrote. One that is absent counts as zero.
func decimal(text string) *apd.Decimal {
	if text == "" {
		return new(apd.Decimal)
	}
	value, _, err := apd.NewFromString(text)
	if err != nil {
		panic(err) // amounts come from the engine, or from a blob that matches its hash
	}
	return value
}

// plus and minus are exact, and keep the places of the longer amount.
func plus(a, b string) string  { return combine(apd.BaseContext.Add, a, b) }
func minus(a, b string) string { return combine(apd.BaseContext.Sub, a, b) }

func combine(operation func(result, a, b *apd.Decimal) (apd.Condition, error), a, b string) string {
	var result apd.Decimal
	if _, err := operation(&result, decimal(a), decimal(b)); err != nil {
		panic(err) // the context has no limit on digits
	}
	return result.Text('f')
}

func isZero(amount string) bool { return decimal(amount).IsZero() }

// compareSizes orders amounts by their distance from zero.
func compareSizes(a, b string) int {
	x, y := decimal(a), decimal(b)
	return x.Abs(x).Cmp(y.Abs(y))
}
