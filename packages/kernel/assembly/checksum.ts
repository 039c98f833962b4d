/**
 * CRC-32's polynomial divides x³⁰⁰ + x¹⁵⁵ + x¹¹⁷ + x⁸⁹ + 1, and so the same in x¹²⁸ (Russell 2024, arXiv:2412.16398).
 * This is a long division by that: it adds to each vector of `values` those of `quotient` at its own place, and 89, 117
 * and 155 vectors on.
 */
export function divideForCrc(values: usize, bytes: usize, quotient: usize): void {
  for (const end = values + bytes; values < end; values += 16, quotient += 16) {
    const far = v128.xor(v128.load(quotient), v128.load(quotient, 89 * 16));
    const near = v128.xor(v128.load(quotient, 117 * 16), v128.load(quotient, 155 * 16));
    v128.store(values, v128.xor(v128.load(values), v128.xor(far, near)));
  }
}
