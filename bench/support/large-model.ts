/** The entities of a model, over and over under new numbers, until there are that many megabytes of them. */
export function* largeModel(model: string, megabytes: number): Generator<string> {
  const [head, data] = model.split(/(?<=DATA;)|ENDSEC;\s*END-ISO-10303-21;/);
  const highestId = [...data.matchAll(/#(\d+)/g)].reduce((highest, [, id]) => Math.max(highest, Number(id)), 0);
  yield head;
  for (let copy = 0, bytes = 0; bytes < megabytes * 1e6; copy++) {
    const text = data.replace(/#(\d+)/g, (_, id) => `#${Number(id) + copy * highestId}`);
    bytes += text.length;
    yield text;
  }
  yield 'ENDSEC;\nEND-ISO-10303-21;\n';
}
