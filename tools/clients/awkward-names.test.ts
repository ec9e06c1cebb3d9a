// The programs that read our archives and patches get every file under its own name, however awkward that is.
import fs from 'node:fs';
import { changes, snapshot } from '@commav/commands';
import { decodeText, encodeText } from '@commav/format-grammar';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../support/programs.js';
import { build, removed } from '../support/project/index.js';
import { checkProperty } from '../support/property.js';
import { sandboxWith } from '../support/testing.js';

const PIECES = [...'a_ .\\"\t\n\r\x01*-', '..', 'C:', ';1', '-2', 'é', 'e\u0301', '\udce9', '\udc85', 'x'.repeat(60)];
const ALIKE = ['é', 'e\u0301', '\udce9', 'a', 'a ', ' a', 'a;1', 'a\n', 'a\\', 'a_', 'C:a', 'C_a', '\\a', '..\\a'];
const name = fc
  .oneof(
    fc.constantFrom(...ALIKE),
    fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join('')),
  )
  .filter((each) => !/^\.\.?$/.test(each));
const directory = fc.constantFrom('', '', '', 'y'.repeat(100).concat('/'), ...ALIKE.map((each) => `${each}/`));
const paths = fc
  .uniqueArray(
    fc.tuple(directory, name).map((parts) => parts.join('')),
    { minLength: 1, maxLength: 80, size: 'max' },
  )
  .map((all) => all.filter((path) => !all.some((other) => other.startsWith(`${path}/`))));

const onDisk = (path) => Buffer.from(encodeText(path));

function filesIn(root, prefix = '') {
  const entries = fs.readdirSync(onDisk(`${root}/${prefix}`), { encoding: 'buffer' }).flatMap((bytes) => {
    const path = prefix + decodeText(bytes);
    const place = onDisk(`${root}/${path}`);
    if (fs.statSync(place).isDirectory()) return Object.entries(filesIn(root, `${path}/`));
    return [[path, fs.readFileSync(place, 'utf8')]];
  });
  return Object.fromEntries(entries);
}

const textsFor = (all) => Object.fromEntries(all.map((path, index) => [path, `${index}\n`]));
const isMissing = ['bsdtar', 'unzip', 'python3', 'patch'].some((program) => lacks(program, findOnPath(program)));

function unpacked(archive, command) {
  const sandbox = sandboxWith('mkdir out', '');
  sandbox.write('archive', archive);
  sandbox.ok(`cd out; export LC_ALL=C.UTF-8; ${command}`);
  expect(fs.readdirSync(sandbox.directory).sort()).toEqual(['archive', 'out']);
  return filesIn(`${sandbox.directory}/out`);
}

async function packed(files, output) {
  const project = build((p) => p.commit('2020-01-01', 'Start', files));
  await snapshot(['.'], output, project.options);
  return { archive: project.fs.read(output, () => {}).bytes, messages: project.takeMessages() };
}

describe.skipIf(isMissing)('with generated names', () => {
  test('a tar gives each file back under its name', () =>
    checkProperty(paths, 8, async (all) => {
      const files = textsFor(all);
      const { archive } = await packed(files, '../out.tar.gz');
      for (const command of ['tar -xzf', 'bsdtar -xf', 'python3 -m tarfile -e']) {
        expect(unpacked(archive, `${command} ../archive`), command).toEqual(files);
      }
    }));

  test('a zip gives each file back, under its name or with a warning', () =>
    checkProperty(paths, 8, async (all) => {
      const files = textsFor(all);
      const { archive, messages } = await packed(files, '../out.zip');
      for (const command of ['unzip -q -n', 'bsdtar -xf']) {
        const texts = Object.values(unpacked(archive, `${command} ../archive`));
        expect(texts.sort(), command).toEqual(Object.values(files).sort());
      }
      const members = Object.entries(unpacked(archive, 'python3 -m zipfile -e ../archive .'));
      expect(members).toHaveLength(all.length);
      for (const [member] of members) expect(member).not.toMatch(/^[a-z]:|\\|(?:^|\/)[. ]+(?:\/|$)/i);
      expect(members.filter(([member, text]) => files[member] !== text)).toHaveLength(messages.length);
    }));

  test('a patch changes the files that it names, and no others', () =>
    checkProperty(paths, 8, async (all) => {
      const turns = [
        ['old\n', 'new\n'],
        ['old\n', 'old\n'],
        ['old\n', removed],
        [undefined, 'new\n'],
        [undefined, ''],
        ['', removed],
        ['old\n', ''],
        ['', 'new\n'],
      ];
      const side = (index) =>
        Object.fromEntries(
          all.map((path, at) => [path, turns[at % turns.length][index]]).filter(([, text]) => text !== undefined),
        );
      const project = build((p) => p.commit('2020-01-01', 'Old', side(0)).commit('2020-02-01', 'New', side(1)));
      await snapshot(['.'], '../old.tar.gz', { ...project.options, at: '2020-01' });
      const archive = project.fs.read('../old.tar.gz', () => {}).bytes;
      const patches = [...changes(['.'], { ...project.options, from: '2020-01', to: 'HEAD', patch: true })];
      const sandbox = sandboxWith('', '');
      sandbox.write('patch', Buffer.concat(patches.map(({ patch }) => patch)));
      for (const command of ['git apply', 'patch -s -f -p1 -i']) {
        const files = unpacked(archive, `tar -xzf ../archive; ${command} ${sandbox.directory}/patch`);
        expect(files, command).toEqual(await project.filesAt());
      }
    }));
});
