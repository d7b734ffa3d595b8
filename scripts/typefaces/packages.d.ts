// These packages come without types.

declare module "subset-font" {
  type Options = { targetFormat: "woff2"; noHinting: boolean; keepFeatures: string[]; preserveNameIds: number[] };
  export default function subsetFont(font: Buffer, characters: string, options: Options): Promise<Buffer>;
}

declare module "fontverter" {
  const fontverter: { convert(font: Buffer, format: "sfnt"): Promise<Buffer> };
  export default fontverter;
}
