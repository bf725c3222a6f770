package written

import (
	"encoding/binary"
	"math/bits"
)

// Short is [Plain] for a field of up to eight bytes after its sign, all read at once. Nine bytes from the field's start
// must be within its capacity.
func Short(field []byte, mark Mark) (n int64, scale uint8, ok bool) {
	const eachByte = 0x0101010101010101
	padded := field[:9]
	minus := 0
	if padded[0] == '-' {
		minus = 1
	}
	size := len(field) - minus
	if uint(size-1) >= 8 {
		return 0, 0, false
	}
	// The last byte goes to the top of the word, and each digit becomes its value.
	digits := (binary.LittleEndian.Uint64(padded[minus:]) ^ '0'*eachByte) << (uint(64-8*size) & 63)
	if others := ((digits&(0x7f*eachByte) + 0x76*eachByte) | digits) & (0x80 * eachByte); others != 0 {
		at := uint(bits.TrailingZeros64(others)-7) & 63
		if others&(others-1) != 0 || byte(digits>>at) != byte(mark)^'0' || size == 1 {
			return 0, 0, false
		}
		whole := others>>7 - 1
		digits, scale = digits&whole<<8|digits&^(whole<<8|0xff), uint8(7-at/8)
	}
	digits = (digits*10 + digits>>8) & 0x00ff00ff00ff00ff
	digits = (digits*100 + digits>>16) & 0x0000ffff0000ffff
	n = int64((digits*10000 + digits>>32) & 0xffffffff)
	return (n ^ -int64(minus)) + int64(minus), scale, true
}
