import { add, ONE, ROUNDER, splat, sub } from './vector';

/** Adding 2⁷ to a share in [0, 1] leaves it in the low bits, in units of 2⁻¹⁶. */
const TO_FIXED_POINT = memory.data<f32>([128]);

const WHOLE_COUNT = memory.data<u32>([1 << 16]);

/** In bins. It spares a division by zero where both edges move alike. */
const NARROWEST_CLASS = memory.data<f32>([1e-6]);

function fixedPoint(share: v128): v128 {
  return add(f32x4.pmin(share, splat(ONE)), splat(TO_FIXED_POINT));
}

function addCounts(pointer: usize, counts: v128): void {
  v128.store(pointer, i32x4.add(v128.load(pointer), counts));
}

/** Takes four bins' shares with a lane for each class, and adds each class's four to its own row. */
function scatter(pointers: v128, bin0: v128, bin1: v128, bin2: v128, bin3: v128): void {
  const front01 = v128.shuffle<i32>(bin0, bin1, 0, 4, 1, 5);
  const front23 = v128.shuffle<i32>(bin2, bin3, 0, 4, 1, 5);
  const back01 = v128.shuffle<i32>(bin0, bin1, 2, 6, 3, 7);
  const back23 = v128.shuffle<i32>(bin2, bin3, 2, 6, 3, 7);
  addCounts(i32x4.extract_lane(pointers, 0), v128.shuffle<i64>(front01, front23, 0, 2));
  addCounts(i32x4.extract_lane(pointers, 1), v128.shuffle<i64>(front01, front23, 1, 3));
  addCounts(i32x4.extract_lane(pointers, 2), v128.shuffle<i64>(back01, back23, 0, 2));
  addCounts(i32x4.extract_lane(pointers, 3), v128.shuffle<i64>(back01, back23, 1, 3));
}

function addPair(pointer: usize, counts: v128): void {
  v128.store64_lane(pointer, i32x4.add(v128.load64_zero(pointer), counts), 0);
}

/** The same for two bins, given the first one's share. */
function scatterPairs(pointers: v128, share: v128): void {
  const first = i32x4.sub(fixedPoint(share), splat(TO_FIXED_POINT));
  const second = i32x4.sub(splat(WHOLE_COUNT), first);
  const front = v128.shuffle<i32>(first, second, 0, 4, 1, 5);
  const back = v128.shuffle<i32>(first, second, 2, 6, 3, 7);
  addPair(i32x4.extract_lane(pointers, 0), front);
  addPair(i32x4.extract_lane(pointers, 1), v128.shuffle<i64>(front, front, 1, 1));
  addPair(i32x4.extract_lane(pointers, 2), back);
  addPair(i32x4.extract_lane(pointers, 3), v128.shuffle<i64>(back, back, 1, 1));
}

/** Spreads four classes evenly between their edges. Most are narrower than a bin; the others take four bins at a time. */
function spread(edge: v128, nextEdge: v128, rows: v128): void {
  const lowest = f32x4.pmin(edge, nextEdge);
  const width = add(f32x4.abs(sub(nextEdge, edge)), splat(NARROWEST_CLASS));
  const bin = f32x4.floor(lowest);
  let pointers = i32x4.add(rows, i32x4.shl(i32x4.sub(add(bin, splat(ROUNDER)), splat(ROUNDER)), 2));
  let total = f32x4.div(sub(add(bin, splat(ONE)), lowest), width);
  if (!v128.any_true(f32x4.gt(width, splat(ONE)))) return scatterPairs(pointers, total);
  // Shares are differences of the rounded running total, so they add up to exactly one.
  const perBin = f32x4.div(splat(ONE), width);
  let before = splat(TO_FIXED_POINT);
  while (true) {
    const upTo0 = fixedPoint(total);
    const upTo1 = fixedPoint((total = add(total, perBin)));
    const upTo2 = fixedPoint((total = add(total, perBin)));
    const upTo3 = fixedPoint((total = add(total, perBin)));
    scatter(
      pointers,
      i32x4.sub(upTo0, before),
      i32x4.sub(upTo1, upTo0),
      i32x4.sub(upTo2, upTo1),
      i32x4.sub(upTo3, upTo2),
    );
    if (!v128.any_true(f32x4.lt(total, splat(ONE)))) return;
    before = upTo3;
    total = add(total, perBin);
    pointers = i32x4.add(pointers, i32x4.splat(16));
  }
}

/**
 * Adds one count (2¹⁶ as uint32) for each sample and class. An edge lies at `stillAir` + `departures`, in bins.
 * `rows` has the int32 address of bin 0 in each class's row. `classes` is a multiple of four.
 */
export function deposit(
  stillAir: usize,
  departures: usize,
  departureRowBytes: usize,
  samples: i32,
  rows: usize,
  classes: i32,
): void {
  for (let t = 0; t < samples; t++, departures += departureRowBytes) {
    for (let at: usize = 0; at < <usize>classes * 4; at += 16) {
      const edge = add(v128.load(stillAir + at), v128.load(departures + at));
      const nextEdge = add(v128.load(stillAir + at, 4), v128.load(departures + at, 4));
      spread(edge, nextEdge, v128.load(rows + at));
    }
  }
}
