import vm from 'node:vm';
import { indexScript } from '../../../src/output/search';
import { libraryIndex } from '../../../src/output/search/library-index';
import { entry, TEA } from './entries';

test('an index file is ASCII, and gives back any text', () => {
  const index = libraryIndex([...TEA, entry('page', `It's "\\n" \u2028 </script> 茶 🍵`)]);
  const script = indexScript(index);
  expect(script).toMatch(/^[ -~]+\n$/);
  expect(vm.runInNewContext(script, { self: {} })).toEqual(index);
});
