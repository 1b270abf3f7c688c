// Deflate with a zlib header. Safari has no compression streams before 16.4, and fetches a library in their place.

export async function deflate(blob: Blob): Promise<Uint8Array> {
  if (!globalThis.CompressionStream) return (await import("./zlib.js")).zlibSync(await bytesOf(blob));
  return bytesOf(blob.stream().pipeThrough(new CompressionStream("deflate")));
}

/** Rejects if `packed` is damaged. It can grow about a thousandfold, so the caller limits its size. */
export async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  if (globalThis.DecompressionStream)
    return bytesOf(new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")));
  const { unzlibSync, zlibSync } = await import("./zlib.js");
  const bytes = unzlibSync(packed);
  // The library does not read the checksum at the end, but it does write one.
  if (zlibSync(bytes, { level: 0 }).slice(-4).join() !== packed.slice(-4).join()) throw new Error("bad checksum");
  return bytes;
}

async function bytesOf(source: Blob | ReadableStream): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await new Response(source).arrayBuffer());
}
