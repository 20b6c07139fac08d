import path from 'node:path';
import { root, scratch, succeed } from '../support';

test('a short run of the fuzz script finds no fault in any parser', () => {
  const report = succeed(process.execPath, [
    path.join(root, 'scripts', 'fuzz'),
    '--runs',
    '40',
    '--out',
    scratch(),
  ]);
  expect(report.match(/: 40 inputs, \d+ refused with an error, 0 faults$/gm)).toHaveLength(7);
});
