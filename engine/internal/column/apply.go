package column

import (
	"github.com/inforce-rules/inforce/engine/internal/formula"
)

const notWhole = "a whole number is needed"

// apply evaluates a function of whole numbers, once for each run of rows with the same arguments.
func (w *worker) apply(n *formula.Node, f *frame) *vector {
	var held [3]*vector
	args, size := held[:0], 1
	for _, arg := range n.Args {
		args = append(args, w.need(arg, f))
		size = max(size, args[len(args)-1].size())
	}
	if n.Op == formula.Enclose && args[0].states == nil {
		return w.monotone(args[0], func(member int64) int64 {
			holder, _ := n.Function(member, 0, 0) // every period lies in another
			return holder
		})
	}
	result := w.outcome(size, args...)
	var last [3]int64
	var value int64
	var err error
	called := false
	for i := range size {
		var now [3]int64
		result.Ints[i] = 0
		for j, arg := range args {
			var whole bool
			if now[j], whole = arg.integer(i); !whole {
				w.fail(result, i, n, f, notWhole)
			}
		}
		if !result.present(i) {
			continue
		}
		if !called || now != last {
			value, err = n.Function(now[0], now[1], now[2])
			called, last = true, now
		}
		if err != nil {
			w.fail(result, i, n, f, err.Error())
		} else {
			result.Ints[i] = value
		}
	}
	result.Bound = tighten(result.Ints)
	return result
}

// monotone applies a function that never falls. Along rising members it is called only about where its value changes.
func (a *arena) monotone(members *vector, function func(int64) int64) *vector {
	in, result := members.Ints, a.narrow(len(members.Ints))
	out := result.Ints
	for from := 0; from < len(in); {
		last := from
		if members.isRun() {
			last = len(in) - 1
		}
		for last+1 < len(in) && in[last+1] >= in[last] {
			last++
		}
		out[from] = function(in[from])
		if out[last] = out[from]; in[last] != in[from] {
			out[last] = function(in[last])
		}
		if from == 0 && last == len(in)-1 && out[from] == out[last] {
			return a.single(out[0])
		}
		bisect(in[from:last+1], out[from:last+1], function)
		from = last + 1
	}
	result.Bound = tighten(out)
	return result
}

// bisect fills in out between its two ends.
func bisect(in, out []int64, function func(int64) int64) {
	if out[0] == out[len(out)-1] {
		filled(out, out[0])
	} else if middle := len(in) / 2; len(in) > 2 {
		out[middle] = function(in[middle])
		bisect(in[:middle+1], out[:middle+1], function)
		bisect(in[middle:], out[middle:], function)
	}
}
