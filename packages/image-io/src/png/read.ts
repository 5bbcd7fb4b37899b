// Follows the PNG specification, ISO/IEC 15948:2004.
import { viewOf } from "@splinewire/bytes";
import { uncleared } from "@splinewire/compute";
import { exifOrientation } from "../exif.ts";
import { checkExpansion, inflateInParts } from "../inflate.ts";
import {
  damaged,
  notInPalette,
  type Picture,
  packedSample,
  type Samples,
  type Size,
  splitChannels,
  type Warn,
} from "../picture.ts";
import { readChunks } from "./chunks.ts";
import { rowUnfilter } from "./filters.ts";

const PALETTE = 3;
const COLOUR_TYPES: Record<number, { samples: number; depths: number[] } | undefined> = {
  0: { samples: 1, depths: [1, 2, 4, 8, 16] },
  2: { samples: 3, depths: [8, 16] },
  [PALETTE]: { samples: 1, depths: [1, 2, 4, 8] },
  4: { samples: 2, depths: [8, 16] },
  6: { samples: 4, depths: [8, 16] },
};

/** For no interlacing and for Adam7, the passes as [left, top, column step, row step]. */
const PASSES = [
  [[0, 0, 1, 1]],
  [
    [0, 0, 8, 8],
    [4, 0, 8, 8],
    [0, 4, 4, 8],
    [2, 0, 4, 4],
    [0, 2, 2, 4],
    [1, 0, 2, 2],
    [0, 1, 1, 2],
  ],
];

/** The samples as they are stored, with the channels interleaved. */
async function decodeSamples(
  size: Size,
  header: Uint8Array,
  stream: readonly Uint8Array[],
): Promise<Samples> {
  const { width, height, channelCount } = size;
  const [depth, , , , interlace] = header.subarray(8);
  const passes = PASSES[interlace]
    .map(([left, top, xStep, yStep]) => {
      const [columns, rows] = [Math.ceil((width - left) / xStep), Math.ceil((height - top) / yStep)];
      return {
        left,
        top,
        xStep,
        yStep,
        columns,
        rows,
        rowBytes: Math.ceil((columns * channelCount * depth) / 8),
      };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const length = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
  checkExpansion(
    "PNG",
    stream.reduce((sum, part) => sum + part.length, 0),
    length,
  );
  const pixelBytes = Math.ceil((channelCount * depth) / 8);
  const unfiltered = passes.map(({ rows, rowBytes }) => uncleared(Uint8Array, rows * rowBytes));
  const fillers = passes.map(({ rowBytes }, k) => rowUnfilter(unfiltered[k], { rowBytes, pixelBytes }));
  for await (const part of inflateInParts("PNG", stream, length))
    fillers.reduce((rest, fill) => fill(rest), part);
  if (depth === 8 && !interlace) return unfiltered[0];

  const samples = new (depth > 8 ? Uint16Array : Uint8Array)(width * height * channelCount);
  passes.forEach(({ left, top, xStep, yStep, columns, rows, rowBytes }, k) => {
    for (let y = 0; y < rows; y++) {
      const first = (top + y * yStep) * width + left;
      for (let x = 0; x < columns; x++)
        for (let channel = 0; channel < channelCount; channel++)
          samples[(first + x * xStep) * channelCount + channel] = packedSample(
            unfiltered[k],
            y * rowBytes,
            x * channelCount + channel,
            depth,
          );
    }
  });
  return samples;
}

function paletteTables(palette: Uint8Array | undefined, opacities: Uint8Array | undefined): Uint8Array[] {
  if (!palette || palette.length % 3 !== 0) damaged("PNG", "its palette is missing or incomplete");
  const tables = [0, 1, 2].map((channel) => palette.filter((_, at) => at % 3 === channel));
  return opacities ? [...tables, tables[0].map((_, index) => opacities[index] ?? 255)] : tables;
}

function lookUpColours(indices: Samples, tables: readonly Uint8Array[]): Uint8Array {
  const colours = new Uint8Array(indices.length * tables.length);
  tables.forEach((table, channel) => {
    for (let at = 0; at < indices.length; at++)
      colours[at * tables.length + channel] = table[indices[at]] ?? notInPalette("PNG", indices[at]);
  });
  return colours;
}

/** Adds opacity to a picture in which one colour stands for transparent. */
function withKeyedAlpha(samples: Samples, key: Uint8Array, fullScale: number): Samples {
  const count = key.length / 2;
  const colour = Array.from(
    { length: count },
    (_, channel) => viewOf(key).getUint16(2 * channel) & fullScale,
  );
  const result = new (fullScale > 255 ? Uint16Array : Uint8Array)((samples.length / count) * (count + 1));
  for (let from = 0, to = 0; from < samples.length; to++) {
    let clear = true;
    for (let channel = 0; channel < count; channel++) {
      clear &&= samples[from] === colour[channel];
      result[to++] = samples[from++];
    }
    result[to] = clear ? 0 : fullScale;
  }
  return result;
}

export function openPng(bytes: Uint8Array): Picture {
  const chunks = readChunks(bytes);
  const [header] = chunks.IHDR;
  const [transparency] = chunks.tRNS;
  if (header?.length !== 13) damaged("PNG", "its header is missing");
  const [depth, colourType, compression, filter, interlace] = header.subarray(8);
  const { samples = 0, depths = [] } = COLOUR_TYPES[colourType] ?? {};
  if (!depths.includes(depth)) damaged("PNG", `there is no colour type ${colourType} of ${depth} bits`);
  if (compression || filter || interlace > 1) damaged("PNG", "its header names an unknown method");
  const stored = {
    width: viewOf(header).getUint32(0),
    height: viewOf(header).getUint32(4),
    channelCount: samples,
  };
  const tables = colourType === PALETTE ? paletteTables(chunks.PLTE[0], transparency) : undefined;
  const keyed = samples % 2 === 1 && transparency?.length === 2 * samples;
  const channelCount = tables?.length ?? samples + Number(keyed);
  const fullScale = tables ? 255 : 2 ** depth - 1;
  async function interleaved(warn: Warn): Promise<Samples> {
    if (chunks.acTL.length > 0) warn("The PNG file is animated, and only its still image is read.");
    const values = await decodeSamples(stored, header, chunks.IDAT);
    if (tables) return lookUpColours(values, tables);
    return keyed ? withKeyedAlpha(values, transparency, fullScale) : values;
  }
  return {
    ...stored,
    channelCount,
    orientation: chunks.eXIf.map(exifOrientation)[0],
    ...(fullScale === 255 && { decodeBytes: (warn) => interleaved(warn) as Promise<Uint8Array> }),
    async decode(type, warn) {
      const channels = splitChannels(await interleaved(warn), channelCount, type);
      return { channels, alpha: channelCount % 2 === 0, fullScale, integer: true };
    },
  };
}
