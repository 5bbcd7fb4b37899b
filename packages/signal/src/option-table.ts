// Each option's type, range and default, from which the library, the nodes and the command line all take them.

export const BOUNDARY_OPTION = {
  type: "choice",
  title: "Boundary",
  help: "How the record continues past its ends.",
  default: "zero",
  choices: {
    zero: "Zero",
    constant: "Repeat the edge",
    "half-symmetric": "Mirror, edge twice",
    "whole-symmetric": "Mirror, edge once",
    periodic: "Periodic",
  },
} as const;

/** Of a board's parts. */
export const TOLERANCE_OPTION = {
  type: "number",
  unit: "%",
  default: 0,
  min: 0,
  max: 50,
  slider: [0, 20],
} as const;

export const BOARD_SEED_OPTION = {
  type: "number",
  title: "Seed",
  help: "Which board.",
  default: 1,
  integer: true,
  min: 0,
  max: 2 ** 32 - 1,
} as const;
