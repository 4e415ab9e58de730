// Writes the compressed fixtures, with the lz4 and zstd commands as codecs: node compressed.mjs
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import {
  CompressionType,
  setCompressionCodec,
  tableFromArrays,
  tableToIPC,
} from "@uwdata/flechette";
import { parquetWriteBuffer } from "hyparquet-writer";

const y = Float64Array.from({ length: 20_000 }, (_, row) => row % 37);

function save(name, bytes) {
  writeFileSync(new URL(`../fixtures/${name}`, import.meta.url), new Uint8Array(bytes));
}

const lz4 = (input) => execFileSync("lz4", ["-c", "-B4", "-BD", "-BX"], { input });
const zstd = (input) => execFileSync("zstd", ["-c"], { input });

setCompressionCodec(CompressionType.LZ4_FRAME, { encode: lz4 });
setCompressionCodec(CompressionType.ZSTD, { encode: zstd });
const table = tableFromArrays({ y });
save("lz4.arrow", tableToIPC(table, { format: "file", codec: CompressionType.LZ4_FRAME }));
save("zstd.arrow", tableToIPC(table, { format: "file", codec: CompressionType.ZSTD }));

const columnData = [{ name: "y", data: y }];
save(
  "zstd.parquet",
  parquetWriteBuffer({ columnData, codec: "ZSTD", compressors: { ZSTD: zstd } }),
);
