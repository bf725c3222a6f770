#include "textflag.h"

// SPREAD copies the low byte of AX to every byte of a register.
#define SPREAD(to) \
	MOVD      AX, to; \
	PUNPCKLBW to, to; \
	PUNPCKLBW to, to; \
	PSHUFL    $0, to, to

// MARK shifts 16 more bits into DX, for the bytes at an offset from SI that equal those of X0 or X1.
#define MARK(offset) \
	MOVOU    offset(SI), X2; \
	MOVO     X2, X3; \
	PCMPEQB  X0, X2; \
	PCMPEQB  X1, X3; \
	POR      X3, X2; \
	PMOVMSKB X2, AX; \
	SHLQ     $16, DX; \
	ORQ      AX, DX

// func markChunks(into []uint64, text []byte, a, b byte)
TEXT ·markChunks(SB), NOSPLIT, $0-50
	MOVQ    into_base+0(FP), DI
	MOVQ    into_len+8(FP), CX
	MOVQ    text_base+24(FP), SI
	MOVBLZX a+48(FP), AX
	SPREAD(X0)
	MOVBLZX b+49(FP), AX
	SPREAD(X1)
	TESTQ   CX, CX
	JZ      done

chunk:
	XORL DX, DX
	MARK(48)
	MARK(32)
	MARK(16)
	MARK(0)
	MOVQ DX, (DI)
	ADDQ $64, SI
	ADDQ $8, DI
	DECQ CX
	JNZ  chunk

done:
	RET
