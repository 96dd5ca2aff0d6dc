//go:build !purego

#include "textflag.h"

#define LOAD(a, b, c, d) VMOVUPS (DI), a; VMOVUPS 64(DI), b; VMOVUPS 128(DI), c; VMOVUPS 192(DI), d; ADDQ R8, DI
#define STORE(a, b, c, d) VMOVUPS a, (DI); VMOVUPS b, 64(DI); VMOVUPS c, 128(DI); VMOVUPS d, 192(DI); ADDQ R8, DI
#define ROW(x, a, b, c, d) VBROADCASTSS x, Z4; VFMADD231PS Z0, Z4, a; VFMADD231PS Z1, Z4, b; VFMADD231PS Z2, Z4, c; VFMADD231PS Z3, Z4, d

// Six rows go through four panels at once. Each sum is taken in the order of
// multiplyBlock, so AVX-512 changes no bit of a result.
TEXT ·multiplyStrip(SB), NOSPLIT, $0-40
	MOVQ dst+0(FP), DI
	MOVQ x+8(FP), SI
	MOVQ weights+16(FP), DX
	MOVQ inputs+24(FP), CX
	MOVQ width+32(FP), R8
	SHLQ $2, R8
	LEAQ (CX*4), R9
	LEAQ (R9)(R9*2), BX
	ADDQ SI, BX
	MOVQ CX, R10
	SHLQ $6, R10
	LEAQ (DX)(R10*2), R11
	LOAD(Z8, Z9, Z10, Z11)
	LOAD(Z12, Z13, Z14, Z5)
	LOAD(Z16, Z17, Z18, Z19)
	LOAD(Z20, Z21, Z22, Z23)
	LOAD(Z24, Z25, Z26, Z27)
	LOAD(Z28, Z29, Z30, Z31)

input:
	VMOVUPS (DX), Z0
	VMOVUPS (DX)(R10*1), Z1
	VMOVUPS (R11), Z2
	VMOVUPS (R11)(R10*1), Z3
	ROW((SI), Z8, Z9, Z10, Z11)
	ROW((SI)(R9*1), Z12, Z13, Z14, Z5)
	ROW((SI)(R9*2), Z16, Z17, Z18, Z19)
	ROW((BX), Z20, Z21, Z22, Z23)
	ROW((BX)(R9*1), Z24, Z25, Z26, Z27)
	ROW((BX)(R9*2), Z28, Z29, Z30, Z31)
	ADDQ    $4, SI
	ADDQ    $4, BX
	ADDQ    $64, DX
	ADDQ    $64, R11
	DECQ    CX
	JNZ     input

	MOVQ dst+0(FP), DI
	STORE(Z8, Z9, Z10, Z11)
	STORE(Z12, Z13, Z14, Z5)
	STORE(Z16, Z17, Z18, Z19)
	STORE(Z20, Z21, Z22, Z23)
	STORE(Z24, Z25, Z26, Z27)
	STORE(Z28, Z29, Z30, Z31)
	VZEROUPPER
	RET
