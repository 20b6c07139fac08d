import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, scratch } from '../support';
import { built, differences, lamp, LAMP_PAGE, mill, put, snapshot } from './support';

const OLD_PAGE = '<meta name="generator" content="Doxygen 1.8.2"/>';

test('keeps what others put among its pages, and does not take it for a change', () => {
  const foreign = {
    'reference/html/.git/HEAD': 'ref',
    'reference/html/CNAME': 'docs.example',
    'reference/html/1.0/index.html': OLD_PAGE,
    'reference/other.tag': '<tagfile/>',
  };
  const [dir, out] = [scratch(lamp()), scratch(foreign)];
  built([dir, '--out', out]);
  put(out, 'reference/html/.git/index', 'more');
  expect(built([dir, '--out', out]).stdout).toContain('(up to date)');
  built([dir, '--out', out, '--force']);
  expect(snapshot(out)).toMatchObject(foreign);
});

test.each(['reference/html/index.html', 'reference/millmm.tag', 'generated/millmm/wheel.h'])(
  'names a foreign %s, publishes nothing, and replaces it only when forced',
  (name) => {
    const out = scratch({ [name]: 'mine' });
    const args = ['build', scratch(mill()), '--out', out];
    const { status, stderr } = gmmdoc(args);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining(`${path.join(out, name)}: error: this is in the way`),
    ]);
    expect(
      Object.keys(snapshot(out)).filter((file) => file.startsWith('reference/') && file !== name),
    ).toEqual([]);
    expect(read(out, name)).toBe('mine');
    expect(gmmdoc([...args, '--force']).status).toBe(0);
    expect(read(out, name)).not.toBe('mine');
  },
);

test('writes through an html folder that is a link, in OUT and in the prefix', () => {
  const [out, prefix] = [scratch(), scratch()];
  const links = [path.join(out, 'reference/html'), path.join(prefix, 'share/doc/lamp/reference/html')];
  const sites = links.map((link) => {
    const site = scratch({ 'essay.html': 'mine' });
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(site, link);
    return site;
  });
  built([scratch(lamp()), '--out', out, '--prefix', prefix]);
  for (const site of sites)
    expect(snapshot(site)).toMatchObject({ 'essay.html': 'mine', [LAMP_PAGE]: expect.any(String) });
});

test('a template that includes a missing file leaves the last good docs', () => {
  const [dir, out] = [scratch(lamp()), scratch()];
  built([dir, '--out', out]);
  const before = snapshot(out);
  put(dir, 'include/lamp/shade.h.m4', 'include(absent.m4)\n');
  const { status, stderr } = gmmdoc(['build', dir, '--out', out]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/shade\.h\.m4:1.*absent\.m4/)]);
  expect(differences(snapshot(out), before)).toEqual([]);
});
