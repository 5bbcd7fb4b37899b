import {
  fitSpline,
  homographyFromCorners,
  invertHomography,
  rotation,
  warpImage,
  warpImageInParallel,
} from "@splinewire/bsplines";
import { findNewestPython } from "../peers.js";
import { inProcess, raceInTurns, timeOurs } from "./measure.js";
import { inPython } from "./python.js";

const SIDE = 2048;
const size = { width: SIDE, height: SIDE };
const boundary = "whole-symmetric";
const perspective = homographyFromCorners([100, 52, 1920, 48, 1872, 1928, 44, 2000], size);

/**
 * Waves that fade towards the edges, where the peers differ, and that are slow enough for OpenCV's kernels.
 * @param {number} side
 */
export function testPlane(side = SIDE, speed = 1) {
  const fade = Array.from({ length: side }, (_, k) => Math.sin((Math.PI * (k + 0.5)) / side));
  return new Float64Array(side * side).map((_, n) => {
    const [x, y] = [n % side, Math.floor(n / side)];
    return fade[x] * fade[y] * (2 + Math.sin(speed * (0.3 * x + 0.1 * y)) * Math.cos(speed * 0.23 * y));
  });
}

/**
 * @param {Float64Array | Float32Array} plane
 * @returns {import("@splinewire/signal").Image}
 */
export function imageOf(plane) {
  const side = Math.sqrt(plane.length);
  return {
    kind: "image",
    width: side,
    height: side,
    channels: [plane],
    alpha: false,
    fullScale: 1,
    integer: false,
  };
}

/** @typedef {{ degree: number, single: boolean, method?: string, reuse?: boolean }} Settings `method` is OpenCV's. */

/**
 * @param {string} python
 * @param {Float64Array} plane
 * @param {import("@splinewire/bsplines").Homography} homography
 * @param {Settings & { turns?: number }} settings
 */
const peerWarp = (python, plane, homography, { method, turns, ...settings }) =>
  method
    ? inPython(python, "warp_perspective", plane, { method, homography, turns })
    : inPython(python, "affine_transform", plane, {
        ...settings,
        turns,
        to_source: invertHomography(homography),
      });

/**
 * What each side leaves of fine detail after a full turn in fifteen steps, over the middle of a smaller picture.
 * @param {string} python
 * @param {Settings} settings
 */
async function fullTurnErrors(python, { reuse: _, ...settings }) {
  const side = 256;
  const [plane, turn] = [testPlane(side, 3), rotation(24, { width: side, height: side })];
  let image = imageOf(settings.single ? new Float32Array(plane) : plane);
  for (let step = 0; step < 15; step++) image = warpImage(image, turn, { degree: settings.degree, boundary });
  const peer = peerWarp(python, plane, turn, { ...settings, turns: 15 });
  await peer.run();
  const output = await peer.finish();
  const middle = [...plane.keys()].filter(
    (n) => Math.hypot((n % side) - side / 2, n / side - side / 2) < side / 4,
  );
  const [ours, theirs] = [image.channels[0], output[0]].map((values) =>
    Math.sqrt(middle.reduce((sum, n) => sum + (values[n] - plane[n]) ** 2, 0) / middle.length).toExponential(
      1,
    ),
  );
  return `RMS error after 15 turns: ${ours}, peer ${theirs}`;
}

const REUSED = ", into a given array";

/**
 * @param {string} name
 * @param {number} target
 * @param {Settings} settings
 * @returns {import("./measure.js").Job}
 */
function warpJob(name, target, settings) {
  const { degree, single, method, reuse } = settings;
  const homography = method ? perspective : rotation(24, size);
  return {
    name: `${name}, 2048², ${single ? "single" : "double"}${reuse ? REUSED : ""}`,
    peer: method ? `OpenCV warpPerspective, ${method}` : "ndimage.affine_transform",
    find: () => findNewestPython(method ? "cv2" : "scipy"),
    target,
    tolerance: method ? 1e-2 : single ? 1e-5 : 1e-11,
    async run(python) {
      const plane = testPlane();
      const image = imageOf(single ? new Float32Array(plane) : plane);
      const into = reuse ? [image.channels[0].slice()] : undefined;
      const ours = inProcess(() => warpImage(image, homography, { degree, boundary, into }).channels);
      return {
        ...(await raceInTurns(ours, peerWarp(python, plane, homography, settings))),
        note: await fullTurnErrors(python, settings),
      };
    },
  };
}

/**
 * @param {boolean} reuse
 * @returns {import("./measure.js").Job}
 */
const prefilterJob = (reuse) => ({
  name: `Cubic prefilter, 2048², double${reuse ? REUSED : ""}`,
  peer: "ndimage.spline_filter",
  find: () => findNewestPython("scipy"),
  target: 4,
  tolerance: 1e-13,
  async run(python) {
    const plane = testPlane();
    const into = reuse ? [plane.slice()] : undefined;
    const copy = await timeOurs(() => {
      into?.[0].set(plane);
      return into ?? [plane.slice()];
    });
    const ours = inProcess(
      () => fitSpline({ shape: [SIDE, SIDE], channels: [plane] }, { boundary, into }).coefficients,
    );
    return {
      ...(await raceInTurns(ours, inPython(python, "spline_filter", plane, { reuse }))),
      note: `One copy: ${(1000 * copy.seconds).toFixed(1)} ms`,
    };
  },
});

/**
 * @param {string} name
 * @param {number} degree
 * @returns {import("./measure.js").Job}
 */
const workersJob = (name, degree) => ({
  name: `${name} on two threads, 2048², single`,
  peer: "ourselves on one",
  target: 1.7,
  tolerance: 1e-6,
  async run() {
    const image = imageOf(new Float32Array(testPlane()));
    const two = inProcess(
      async () => (await warpImageInParallel(image, perspective, { degree, boundary, threads: 2 })).channels,
    );
    return raceInTurns(
      two,
      inProcess(() => warpImage(image, perspective, { degree, boundary }).channels),
    );
  },
});

export const imageJobs = [
  prefilterJob(false),
  prefilterJob(true),
  warpJob("Cubic rotation", 12, { degree: 3, single: true }),
  warpJob("Cubic rotation", 6, { degree: 3, single: false }),
  warpJob("Cubic rotation", 6, { degree: 3, single: false, reuse: true }),
  warpJob("Quintic rotation", 8, { degree: 5, single: true }),
  warpJob("Cubic homography", 1.1, { degree: 3, single: true, method: "INTER_CUBIC" }),
  warpJob("Degree-7 homography", 1, { degree: 7, single: true, method: "INTER_LANCZOS4" }),
  workersJob("Cubic homography", 3),
  workersJob("Degree-7 homography", 7),
];
