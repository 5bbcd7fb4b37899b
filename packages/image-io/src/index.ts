export { IMAGE_EXTENSIONS, type ImageFormat, imageFormatOfName } from "./formats.ts";
export { MAX_PIXELS } from "./picture.ts";
export { describeImage, type ImageInfo, type ReadImageOptions, readImage } from "./read.ts";
export { isImageFormat } from "./signatures.ts";
export { type EncodedImage, type WriteImageOptions, writeImage } from "./write.ts";
