import { ForesailError } from "@foresail/core";
import { gunzipSync } from "fflate";
import { decompress as unpackZstd } from "fzstd";
import type { CompressionCodec, Compressors } from "hyparquet";

/** The codecs that hyparquet lacks. It has snappy. */
export const compressors: Compressors = {
  GZIP: (bytes, size) => gunzipSync(bytes, { out: new Uint8Array(size) }),
  ZSTD: (bytes, size) => unpackZstd(bytes, new Uint8Array(size)),
};

export function checkCodec(codec: CompressionCodec): void {
  if (codec === "UNCOMPRESSED" || codec === "SNAPPY" || compressors[codec]) return;
  const reason = `The Parquet file is compressed with ${codec}. Save it with snappy, gzip or zstd.`;
  throw new ForesailError("UNSUPPORTED", reason);
}
