//go:build !purego

#include "textflag.h"

#define LOAD(a, b, c, d) VLD1 (R0), [a.S4, b.S4, c.S4, d.S4]; ADD R4, R0
#define STORE(a, b, c, d) VST1 [a.S4, b.S4, c.S4, d.S4], (R0); ADD R4, R0
#define WEIGHTS(from) VLD1.P 64(from), [V24.S4, V25.S4, V26.S4, V27.S4]
#define INPUT(from) VLD1R.P 4(from), [V28.S4]
#define SUM(a, b, c, d) \
	VFMLA V24.S4, V28.S4, a.S4; \
	VFMLA V25.S4, V28.S4, b.S4; \
	VFMLA V26.S4, V28.S4, c.S4; \
	VFMLA V27.S4, V28.S4, d.S4

// Six rows of sixteen sums stay in registers while the inputs go by.
TEXT ·multiplyBlock(SB), NOSPLIT, $0-40
	MOVD dst+0(FP), R0
	MOVD x+8(FP), R1
	MOVD weights+16(FP), R2
	MOVD inputs+24(FP), R3
	MOVD width+32(FP), R4
	LSL  $2, R4
	ADD  R3<<2, R1, R5
	ADD  R3<<2, R5, R6
	ADD  R3<<2, R6, R7
	ADD  R3<<2, R7, R8
	ADD  R3<<2, R8, R9
	LOAD(V0, V1, V2, V3)
	LOAD(V4, V5, V6, V7)
	LOAD(V8, V9, V10, V11)
	LOAD(V12, V13, V14, V15)
	LOAD(V16, V17, V18, V19)
	LOAD(V20, V21, V22, V23)

input:
	WEIGHTS(R2)
	INPUT(R1); SUM(V0, V1, V2, V3)
	INPUT(R5); SUM(V4, V5, V6, V7)
	INPUT(R6); SUM(V8, V9, V10, V11)
	INPUT(R7); SUM(V12, V13, V14, V15)
	INPUT(R8); SUM(V16, V17, V18, V19)
	INPUT(R9); SUM(V20, V21, V22, V23)
	SUB  $1, R3
	CBNZ R3, input

	MOVD dst+0(FP), R0
	STORE(V0, V1, V2, V3)
	STORE(V4, V5, V6, V7)
	STORE(V8, V9, V10, V11)
	STORE(V12, V13, V14, V15)
	STORE(V16, V17, V18, V19)
	STORE(V20, V21, V22, V23)
	RET

// One row goes through four panels at once.
TEXT ·multiplyRow(SB), NOSPLIT, $0-32
	MOVD dst+0(FP), R0
	MOVD x+8(FP), R1
	MOVD weights+16(FP), R2
	MOVD inputs+24(FP), R3
	MOVD $64, R4
	ADD  R3<<6, R2, R5
	ADD  R3<<6, R5, R6
	ADD  R3<<6, R6, R7
	LOAD(V0, V1, V2, V3)
	LOAD(V4, V5, V6, V7)
	LOAD(V8, V9, V10, V11)
	LOAD(V12, V13, V14, V15)

input:
	INPUT(R1)
	WEIGHTS(R2); SUM(V0, V1, V2, V3)
	WEIGHTS(R5); SUM(V4, V5, V6, V7)
	WEIGHTS(R6); SUM(V8, V9, V10, V11)
	WEIGHTS(R7); SUM(V12, V13, V14, V15)
	SUB  $1, R3
	CBNZ R3, input

	MOVD dst+0(FP), R0
	STORE(V0, V1, V2, V3)
	STORE(V4, V5, V6, V7)
	STORE(V8, V9, V10, V11)
	STORE(V12, V13, V14, V15)
	RET
