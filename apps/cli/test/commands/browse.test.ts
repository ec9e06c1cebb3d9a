import { expect, test } from 'vitest';
import { sandboxWith } from '../../../../tools/support/testing.js';

test('its size follows the archives, not the texts of all revisions', () => {
  const sandbox = sandboxWith('echo a >small; ci -q -t-x small; rcs browse --output=least.html small');
  sandbox.ok(
    'head -c 150000 /dev/urandom | base64 >f; for n in 1 2 3 4 5 6; do echo $n >>f; ci -q -l -t-x -m$n f; done; rcs browse f',
  );
  const [page, least, archive] = ['history.html', 'least.html', 'f,v'].map((name) => sandbox.read(name).length);
  expect(page - least).toBeLessThan(archive * 1.1);
});
