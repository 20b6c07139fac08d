import { spawnSync } from 'node:child_process';
import { Tickets } from '../../src/cache/tickets';

test('a number that one process takes is gone for the others, and the text stays', () => {
  const tickets = Tickets.issue('größer', 4)!;
  const own = tickets.take();
  expect(own.next().value).toBe(0);
  const takesOne =
    "const n = new Uint32Array(1); require('fs').readSync(3, n, 0, 4, null); process.stdout.write(String(n[0]))";
  const other = spawnSync(process.execPath, ['-e', takesOne], {
    stdio: ['ignore', 'pipe', 'inherit', tickets.descriptor],
  });
  expect([String(other.stdout), tickets.text(), ...own]).toEqual(['1', 'größer', 2, 3]);
  tickets.close();
});
