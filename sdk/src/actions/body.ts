import { concatBytes } from 'viem'

/** The start of a body, up to `limit` bytes. `whole` is false if there was more, which is left unread. */
export async function readUpTo(
  body: ReadableStream<Uint8Array> | null,
  limit: number,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; whole: boolean }> {
  const [reader, chunks] = [body?.getReader(), [] as Uint8Array[]]
  let length = 0
  while (reader && length <= limit) {
    const { done, value } = await reader.read()
    if (done) break
    chunks.push(value)
    length += value.length
  }
  // Not awaited: a clone's body is cancelled only once its twin's is.
  if (length > limit) reader?.cancel().catch(() => {})
  return { bytes: concatBytes(chunks).slice(0, limit), whole: length <= limit }
}
