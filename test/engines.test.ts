import { subset } from 'semver';
import { read, root } from './support';

test('every dependency runs on the versions of Node.js that the package promises', () => {
  const promised = JSON.parse(read(root, 'package.json')).engines.node;
  const packages = Object.entries<{ dev?: boolean; engines: { node: string } }>(
    JSON.parse(read(root, 'package-lock.json')).packages,
  );
  const stricter = packages.filter(
    ([, { dev, engines }]) => !dev && engines?.node && !subset(promised, engines.node),
  );
  expect(stricter.map(([name, { engines }]) => `${name}: ${engines.node}`)).toEqual([]);
});
