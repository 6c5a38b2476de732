// Makes one upload of whatever was dropped or chosen. A batch is one file, so several are packed into a zip.

const mostZipEntries = 0xffff;
const crcTable = Uint32Array.from({ length: 256 }, (_, byte) =>
  Array.from({ length: 8 }).reduce(crc => (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0), byte));

/** Every file under what was dropped, as { path, file }. The drop's items last only until the first wait, so they are taken at once. */
async function droppedFiles(transfer) {
  const entries = [...transfer.items].filter(item => item.kind === 'file').map(item => item.webkitGetAsEntry());
  return entries.includes(null) ? chosenFiles(transfer.files) : (await Promise.all(entries.map(filesUnder))).flat();
}

const chosenFiles = files => [...files].map(file => ({ path: file.webkitRelativePath || file.name, file }));

async function filesUnder(entry) {
  if (entry.isFile) return [{ path: entry.fullPath.slice(1), file: await new Promise((done, fail) => entry.file(done, fail)) }];
  const reader = entry.createReader();
  const readSome = () => new Promise((done, fail) => reader.readEntries(done, fail));
  const children = [];
  for (let some = await readSome(); some.length > 0; some = await readSome()) children.push(...some);
  return (await Promise.all(children.map(filesUnder))).flat();
}

/** @returns { content, fileName, batch }; the batch's name is null if the files suggest none */
async function asUpload(files) {
  if (files.length === 0) throw new Error(say('home.noFiles'));
  if (files.length > mostZipEntries || files.reduce((sum, { file }) => sum + file.size, 0) > data.mostBytes) {
    throw new Error(say('home.tooLarge'));
  }
  const [{ path, file }] = files;
  if (files.length === 1 && !path.includes('/')) return { content: file, fileName: path, batch: path.replace(/(?<=.)\.[^.]*$/, '') };
  const folder = path.split('/')[0];
  const batch = files.every(other => other.path.startsWith(`${folder}/`)) ? folder : null;
  return { content: await zipOf(files.toSorted((a, b) => (a.path < b.path ? -1 : 1))), fileName: `${batch ?? 'essays'}.zip`, batch };
}

function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) crc = crcTable[(crc ^ byte) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

const u16 = value => [value & 0xff, (value >>> 8) & 0xff];
const u32 = value => [...u16(value), ...u16(value >>> 16)];

/** Stores the files as they are: documents are packed already, and the server is on this machine. */
async function zipOf(files) {
  const [version, namesAreUtf8, firstOfJanuary1980] = [u16(20), u16(0x800), u16(0x21)];
  const [entries, directory] = [[], []];
  let offset = 0;
  for (const { path, file } of files) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const name = new TextEncoder().encode(path);
    const facts = [version, namesAreUtf8, u16(0), u16(0), firstOfJanuary1980, u32(crc32(bytes)), u32(bytes.length), u32(bytes.length),
      u16(name.length), u16(0)].flat();
    const header = Uint8Array.from([...u32(0x04034b50), ...facts, ...name]);
    entries.push(header, bytes);
    directory.push(Uint8Array.from([u32(0x02014b50), version, facts, u16(0), u16(0), u16(0), u32(0), u32(offset), [...name]].flat()));
    offset += header.length + bytes.length;
  }
  const directoryBytes = directory.reduce((sum, record) => sum + record.length, 0);
  const end = [u32(0x06054b50), u16(0), u16(0), u16(files.length), u16(files.length), u32(directoryBytes), u32(offset), u16(0)];
  return new Blob([...entries, ...directory, Uint8Array.from(end.flat())]);
}
