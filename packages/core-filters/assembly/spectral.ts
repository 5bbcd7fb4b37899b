// Filters blocks by way of their spectra, many at a time. The filter is real, so a block can ride in each lane of
// the real part and of the imaginary part. A point is two vectors: the real parts, then the imaginary parts.
// Transforms leave their results in digit-reversed order, which the next step undoes from a table as it reads.
const POINT = 32;
/** The roots of unity are listed for more than a turn, so that no index has to be reduced. */
const ROOTS = 10;

function madd<T>(a: v128, b: v128, c: v128): v128 {
  return v128.add<T>(v128.mul<T>(a, b), c);
}

/** Stores `re + j im`, times the complex number at `factor` if `turns`. */
function put<T>(at: usize, re: v128, im: v128, factor: usize, turns: bool): void {
  if (!turns) {
    v128.store(at, re);
    v128.store(at, im, 16);
    return;
  }
  const cos = v128.load_splat<T>(factor);
  const sin = v128.load_splat<T>(factor + sizeof<T>());
  v128.store(at, v128.sub<T>(v128.mul<T>(re, cos), v128.mul<T>(im, sin)));
  v128.store(at, madd<T>(re, sin, v128.mul<T>(im, cos)), 16);
}

function sumOf<T>(a: usize, b: usize): v128 {
  return v128.add<T>(v128.load(a), v128.load(b));
}

function differenceOf<T>(a: usize, b: usize): v128 {
  return v128.sub<T>(v128.load(a), v128.load(b));
}

/** Stores `even - j odd` as output k, and `even + j odd` as output `radix - k`. */
function putPair<T>(
  at: usize,
  gap: usize,
  twiddles: usize,
  turns: bool,
  k: i32,
  radix: i32,
  evenRe: v128,
  evenIm: v128,
  oddRe: v128,
  oddIm: v128,
): void {
  const other = radix - k;
  inline.always(
    put<T>(
      at + k * gap,
      v128.add<T>(evenRe, oddIm),
      v128.sub<T>(evenIm, oddRe),
      twiddles + 2 * sizeof<T>() * (k - 1),
      turns,
    ),
  );
  inline.always(
    put<T>(
      at + other * gap,
      v128.sub<T>(evenRe, oddIm),
      v128.add<T>(evenIm, oddRe),
      twiddles + 2 * sizeof<T>() * (other - 1),
      turns,
    ),
  );
}

function evenButterfly<T>(a: usize, gap: usize, twiddles: usize, turns: bool, radix: i32): void {
  const c = a + (radix >> 1) * gap;
  const sumRe = sumOf<T>(a, c);
  const sumIm = sumOf<T>(a + 16, c + 16);
  const restRe = differenceOf<T>(a, c);
  const restIm = differenceOf<T>(a + 16, c + 16);
  if (radix === 2) {
    inline.always(put<T>(a, sumRe, sumIm, 0, false));
    inline.always(put<T>(c, restRe, restIm, twiddles, turns));
    return;
  }
  const b = a + gap;
  const d = c + gap;
  const otherRe = sumOf<T>(b, d);
  const otherIm = sumOf<T>(b + 16, d + 16);
  inline.always(
    putPair<T>(
      a,
      gap,
      twiddles,
      turns,
      1,
      4,
      restRe,
      restIm,
      differenceOf<T>(b, d),
      differenceOf<T>(b + 16, d + 16),
    ),
  );
  inline.always(put<T>(a, v128.add<T>(sumRe, otherRe), v128.add<T>(sumIm, otherIm), 0, false));
  inline.always(
    put<T>(c, v128.sub<T>(sumRe, otherRe), v128.sub<T>(sumIm, otherIm), twiddles + 2 * sizeof<T>(), turns),
  );
}

/** Weights up to three vectors by the cosines, or sines, of k, 2k and 3k turns over `radix`. */
function weighted<T>(roots: usize, k: i32, radix: i32, first: v128, second: v128, third: v128): v128 {
  let sum = v128.mul<T>(first, v128.load_splat<T>(roots + 2 * sizeof<T>() * k));
  if (radix > 3) sum = madd<T>(second, v128.load_splat<T>(roots + 2 * sizeof<T>() * 2 * k), sum);
  if (radix > 5) sum = madd<T>(third, v128.load_splat<T>(roots + 2 * sizeof<T>() * 3 * k), sum);
  return sum;
}

/** For radix 3, 5 or 7. Inputs k and `radix - k` meet the same cosines and opposite sines, so they go in as a sum and a difference. */
function oddButterfly<T>(
  at: usize,
  gap: usize,
  twiddles: usize,
  turns: bool,
  radix: i32,
  roots: usize,
): void {
  const a = at + gap;
  const b = at + 2 * gap;
  const c = at + (radix > 5 ? 3 * gap : 0);
  const z = at + (radix - 1) * gap;
  const y = z - gap;
  const x = y - gap;
  const re = v128.load(at);
  const im = v128.load(at, 16);
  const sumRe1 = sumOf<T>(a, z);
  const sumRe2 = sumOf<T>(b, y);
  const sumRe3 = sumOf<T>(c, x);
  const sumIm1 = sumOf<T>(a + 16, z + 16);
  const sumIm2 = sumOf<T>(b + 16, y + 16);
  const sumIm3 = sumOf<T>(c + 16, x + 16);
  const restRe1 = differenceOf<T>(a, z);
  const restRe2 = differenceOf<T>(b, y);
  const restRe3 = differenceOf<T>(c, x);
  const restIm1 = differenceOf<T>(a + 16, z + 16);
  const restIm2 = differenceOf<T>(b + 16, y + 16);
  const restIm3 = differenceOf<T>(c + 16, x + 16);
  const sines = roots + sizeof<T>();
  inline.always(
    put<T>(
      at,
      v128.add<T>(re, inline.always(total<T>(radix, sumRe1, sumRe2, sumRe3))),
      v128.add<T>(im, inline.always(total<T>(radix, sumIm1, sumIm2, sumIm3))),
      0,
      false,
    ),
  );
  for (let k = 1; 2 * k < radix; k++) {
    const evenRe = v128.add<T>(re, inline.always(weighted<T>(roots, k, radix, sumRe1, sumRe2, sumRe3)));
    const evenIm = v128.add<T>(im, inline.always(weighted<T>(roots, k, radix, sumIm1, sumIm2, sumIm3)));
    const oddRe = inline.always(weighted<T>(sines, k, radix, restRe1, restRe2, restRe3));
    const oddIm = inline.always(weighted<T>(sines, k, radix, restIm1, restIm2, restIm3));
    inline.always(putPair<T>(at, gap, twiddles, turns, k, radix, evenRe, evenIm, oddRe, oddIm));
  }
}

function total<T>(radix: i32, first: v128, second: v128, third: v128): v128 {
  if (radix === 3) return first;
  return radix === 5 ? v128.add<T>(first, second) : v128.add<T>(v128.add<T>(first, second), third);
}

function butterfly<T>(at: usize, gap: usize, twiddles: usize, turns: bool, radix: i32, roots: usize): void {
  if (radix & 1) inline.always(oddButterfly<T>(at, gap, twiddles, turns, radix, roots));
  else inline.always(evenButterfly<T>(at, gap, twiddles, turns, radix));
}

/** The table has the roots of unity for the radix, then the twiddles of each butterfly in a run but the first. */
function passOf<T>(points: usize, size: i32, span: i32, table: usize, radix: i32): void {
  const gap: usize = (span / radix) * POINT;
  for (let run = points; run < points + size * POINT; run += radix * gap) {
    inline.always(butterfly<T>(run, gap, 0, false, radix, table));
    let twiddles = table + 2 * sizeof<T>() * ROOTS;
    for (let at = run + POINT; at < run + gap; at += POINT) {
      inline.always(butterfly<T>(at, gap, twiddles, true, radix, table));
      twiddles += 2 * sizeof<T>() * (radix - 1);
    }
  }
}

function onlyRadix2<T>(points: usize, size: i32, span: i32, table: usize): void {
  inline.always(passOf<T>(points, size, span, table, 2));
}

function onlyRadix3<T>(points: usize, size: i32, span: i32, table: usize): void {
  inline.always(passOf<T>(points, size, span, table, 3));
}

function onlyRadix4<T>(points: usize, size: i32, span: i32, table: usize): void {
  inline.always(passOf<T>(points, size, span, table, 4));
}

function onlyRadix5<T>(points: usize, size: i32, span: i32, table: usize): void {
  inline.always(passOf<T>(points, size, span, table, 5));
}

function onlyRadix7<T>(points: usize, size: i32, span: i32, table: usize): void {
  inline.always(passOf<T>(points, size, span, table, 7));
}

function passAs<T>(points: usize, size: i32, span: i32, table: usize, radix: i32): void {
  if (radix === 2) onlyRadix2<T>(points, size, span, table);
  else if (radix === 3) onlyRadix3<T>(points, size, span, table);
  else if (radix === 4) onlyRadix4<T>(points, size, span, table);
  else if (radix === 5) onlyRadix5<T>(points, size, span, table);
  else onlyRadix7<T>(points, size, span, table);
}

/** One step of a transform by decimation in frequency, over every run of `span` points. */
export function pass(single: bool, points: usize, size: i32, span: i32, table: usize, radix: i32): void {
  if (single) passAs<f32>(points, size, span, table, radix);
  else passAs<f64>(points, size, span, table, radix);
}

function twoBlocks(at: usize, gap: usize): v128 {
  return v128.load64_lane(at + gap, v128.load64_zero(at), 1);
}

function fourBlocks(at: usize, gap: usize): v128 {
  return v128.shuffle<f64>(
    f32x4.demote_f64x2_zero(twoBlocks(at, gap)),
    f32x4.demote_f64x2_zero(twoBlocks(at + 2 * gap, gap)),
    0,
    2,
  );
}

/** Fills the lanes with blocks of doubles that start `hop` apart. */
export function gatherBlocks(single: bool, points: usize, size: i32, input: usize, hop: i32): void {
  const gap: usize = 8 * hop;
  for (let to = points; to < points + POINT * size; to += POINT) {
    v128.store(to, single ? inline.always(fourBlocks(input, gap)) : twoBlocks(input, gap));
    v128.store(
      to,
      single ? inline.always(fourBlocks(input + 4 * gap, gap)) : twoBlocks(input + 2 * gap, gap),
      16,
    );
    input += 8;
  }
}

function putTwo(at: usize, gap: usize, values: v128): void {
  v128.store64_lane(at, values, 0);
  v128.store64_lane(at + gap, values, 1);
}

function putLanes(single: bool, at: usize, gap: usize, from: usize): void {
  putTwo(at, gap, single ? f64x2.promote_low_f32x4(v128.load64_zero(from)) : v128.load(from));
  if (single) putTwo(at + 2 * gap, gap, f64x2.promote_low_f32x4(v128.load64_zero(from, 8)));
}

/** Writes `hop` doubles of each block, end to end. `places` lists their points. */
export function scatterBlocks(single: bool, output: usize, hop: i32, points: usize, places: usize): void {
  const gap: usize = 8 * hop;
  for (let to = output; to < output + gap; to += 8) {
    const from = points + POINT * load<i32>(places);
    inline.always(putLanes(single, to, gap, from));
    inline.always(putLanes(single, to + (single ? 4 : 2) * gap, gap, from + 16));
    places += 4;
  }
}

function weighAs<T>(target: usize, size: i32, source: usize, places: usize, gains: usize): void {
  for (let k = 0; k < size; k++) {
    const from = source + POINT * load<i32>(places + 4 * k);
    inline.always(
      put<T>(target + POINT * k, v128.load(from), v128.load(from, 16), gains + 2 * sizeof<T>() * k, true),
    );
  }
}

/** Point k of the target is gain k times point `places[k]` of the source. */
export function weigh(
  single: bool,
  target: usize,
  size: i32,
  source: usize,
  places: usize,
  gains: usize,
): void {
  if (single) weighAs<f32>(target, size, source, places, gains);
  else weighAs<f64>(target, size, source, places, gains);
}
