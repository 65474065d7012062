/** A bundle as frames, any large enough share of which gives it back. See docs/developers/api.md. */

import { Decoder, Encoder } from "raptorq/raptorq.js";
import { BUNDLE_BYTES, BundleError } from "../../../store/carried/bundle.ts";
import { crc32 } from "../../../store/rescue.ts";

/** About a minute of filming. A larger bundle goes as a file. */
export const CODE_BYTES = 200_000;
/** With the two headers, this fills a QR code of version 15. */
const SYMBOL = 504;
const MAGIC = [0x47, 0x48];
const VERSION = 1;
/** The magic, the version, the bundle's CRC-32 and its packed length. RaptorQ adds four bytes. */
const HEAD = 11;
const FRAME = HEAD + 4 + SYMBOL;

function sum(bytes: Uint8Array): number {
  return Number.parseInt(
    crc32(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")),
    16,
  );
}

/** The first of them hold the bundle as it is, and twice as many again make up for missed ones. */
export async function makeFrames(text: string): Promise<Uint8Array[]> {
  const packing = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const packed = new Uint8Array(await new Response(packing).arrayBuffer());
  if (packed.length > CODE_BYTES) throw new BundleError("large");
  const head = new DataView(Uint8Array.of(...MAGIC, VERSION, ...Array(8).fill(0)).buffer);
  head.setUint32(3, sum(packed));
  head.setUint32(7, packed.length);
  const encoder = Encoder.with_defaults(packed, SYMBOL);
  const packets = encoder.encode(2 * Math.ceil(packed.length / SYMBOL) + 8);
  encoder.free();
  return packets.map((packet) => Uint8Array.of(...new Uint8Array(head.buffer), ...packet));
}

/** It stops at the limit, since a few bytes can unpack to any size. */
async function unpack(packed: Uint8Array): Promise<Uint8Array> {
  const stream = new Blob([packed as BlobPart]).stream();
  const reader = stream.pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= BUNDLE_BYTES; ) {
    const { value } = await reader.read().catch(() => Promise.reject(new BundleError("damaged")));
    if (!value) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw new BundleError("large");
}

/** Collects one bundle at a time. A frame of another begins anew. */
export class Collector {
  /** From 0 to 1. */
  progress = 0;
  private current?: { head: string; decoder: Decoder; seen: Set<number> };

  /** Resolves to the bundle once it is whole. Rejects with a `BundleError` if it cannot be had. */
  async add(frame: Uint8Array): Promise<Uint8Array | undefined> {
    if (frame.length < HEAD || MAGIC.some((byte, index) => frame[index] !== byte)) {
      throw new BundleError("foreign");
    }
    if (frame[2] !== VERSION) throw new BundleError("version");
    const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
    const [check, length] = [view.getUint32(3), view.getUint32(7)];
    if (length > CODE_BYTES) throw new BundleError("large");
    // The library does not check its input. Every bundle here is one block, the first.
    if (length === 0 || frame.length !== FRAME || frame[HEAD] !== 0)
      throw new BundleError("damaged");
    const head = `${check} ${length}`;
    if (this.current?.head !== head) this.reset();
    this.current ??= {
      head,
      decoder: Decoder.with_defaults(BigInt(length), SYMBOL),
      seen: new Set(),
    };
    const { decoder, seen } = this.current;
    if (seen.has(view.getUint32(HEAD))) return undefined;
    seen.add(view.getUint32(HEAD));
    this.progress = Math.min(seen.size / Math.ceil(length / SYMBOL), 0.99);
    const packed = decoder.decode(frame.subarray(HEAD));
    if (!packed) return undefined;
    this.reset();
    if (sum(packed) !== check) throw new BundleError("damaged");
    return unpack(packed);
  }

  reset(): void {
    this.current?.decoder.free();
    this.current = undefined;
    this.progress = 0;
  }
}
