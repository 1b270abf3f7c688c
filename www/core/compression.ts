// Safari has no compression streams before 16.4. It borrows the workbook reader's library, which others never fetch.

/** With a zlib header. */
export async function deflate(blob: Blob): Promise<Uint8Array> {
  if (!globalThis.CompressionStream) return (await import("#xlsx")).zlibSync(await bytesOf(blob));
  return bytesOf(blob.stream().pipeThrough(new CompressionStream("deflate")));
}

/** Rejects if `packed` is damaged. It can grow about a thousandfold, so the caller limits its size. */
export async function inflate(
  packed: Uint8Array<ArrayBuffer>,
  format: "deflate" | "gzip",
): Promise<Uint8Array<ArrayBuffer>> {
  if (globalThis.DecompressionStream)
    return bytesOf(new Blob([packed]).stream().pipeThrough(new DecompressionStream(format)));
  const { decompressSync, gzipSync, zlibSync } = await import("#xlsx");
  const bytes = new Uint8Array(decompressSync(packed));
  // The library does not read the checksum at the end, but it does write one.
  const [pack, trailer] = format === "gzip" ? [gzipSync, -8] : [zlibSync, -4];
  if (pack(bytes, { level: 0 }).slice(trailer).join() !== packed.slice(trailer).join()) throw new Error("bad checksum");
  return bytes;
}

async function bytesOf(source: Blob | ReadableStream): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await new Response(source).arrayBuffer());
}
