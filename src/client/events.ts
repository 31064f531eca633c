/** The data of each server-sent event. `EventSource` cannot send a key, and Node 20 has none. */
export async function* readEvents(body: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let unfinishedLine = '';
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const lines = (unfinishedLine + decoder.decode(chunk.value, { stream: true })).split('\n');
      unfinishedLine = lines.pop() ?? '';
      // The server writes each event's data on one line.
      for (const line of lines) if (line.startsWith('data:')) yield line.slice('data:'.length);
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
