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

/** Spreads four classes of any width evenly, four bins at a time. `total` is their share in the first bin. */
function spreadWide(pointers: v128, total: v128, width: v128): void {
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

// Most classes are narrower than a bin, and so touch two. For four of those, a note has the addresses of their first
// bins, and then a pair of counts for each. Adding the notes in a loop of its own keeps both loops' chains short.
const PAIRS = 16;
const NOTE_BYTES = 48;

function addPair(pointer: usize, counts: u64): void {
  store<u64>(pointer, load<u64>(pointer) + counts);
}

/**
 * Adds one count (2¹⁶ as uint32) for each sample and class. An edge lies at `stillAir` + `departures`, in bins.
 * `rows` has the int32 address of bin 0 in each class's row. `classes` is a multiple of four, and `notes` is room for
 * three words for each.
 */
export function deposit(
  stillAir: usize,
  departures: usize,
  departureRowBytes: usize,
  samples: i32,
  rows: usize,
  classes: i32,
  notes: usize,
): void {
  const one = splat(ONE);
  const narrowest = splat(NARROWEST_CLASS);
  const rounder = splat(ROUNDER);
  const toFixedPoint = splat(TO_FIXED_POINT);
  const wholeCount = splat(WHOLE_COUNT);
  for (let t = 0; t < samples; t++, departures += departureRowBytes) {
    let end = notes;
    for (let at: usize = 0; at < <usize>classes * 4; at += 16) {
      const edge = add(v128.load(stillAir + at), v128.load(departures + at));
      const nextEdge = add(v128.load(stillAir + at, 4), v128.load(departures + at, 4));
      const lowest = f32x4.pmin(edge, nextEdge);
      const width = add(sub(f32x4.pmax(edge, nextEdge), lowest), narrowest);
      const bin = f32x4.floor(lowest);
      const pointers = i32x4.add(v128.load(rows + at), i32x4.shl(i32x4.sub(add(bin, rounder), rounder), 2));
      const share = f32x4.div(sub(add(bin, one), lowest), width);
      if (i32x4.bitmask(f32x4.gt(width, one))) {
        spreadWide(pointers, share, width);
        continue;
      }
      const first = i32x4.sub(add(f32x4.pmin(share, one), toFixedPoint), toFixedPoint);
      const second = i32x4.sub(wholeCount, first);
      v128.store(end, pointers);
      v128.store(end, v128.shuffle<i32>(first, second, 0, 4, 1, 5), PAIRS);
      v128.store(end, v128.shuffle<i32>(first, second, 2, 6, 3, 7), PAIRS + 16);
      end += NOTE_BYTES;
    }
    for (let note = notes; note < end; note += NOTE_BYTES) {
      addPair(load<u32>(note), load<u64>(note, PAIRS));
      addPair(load<u32>(note, 4), load<u64>(note, PAIRS + 8));
      addPair(load<u32>(note, 8), load<u64>(note, PAIRS + 16));
      addPair(load<u32>(note, 12), load<u64>(note, PAIRS + 24));
    }
  }
}
