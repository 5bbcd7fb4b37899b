// For the other Splinewire packages only. It may change in any release.
export {
  ARITHMETIC_OPTIONS,
  BOARD_OPTIONS,
  CLOCK_OPTIONS,
  CONVERTER_OPTIONS,
  DIGITAL_TARGETS,
  NARROW_OPTIONS,
  SERIES,
  STRUCTURE_OPTIONS,
} from "./option-table.ts";
